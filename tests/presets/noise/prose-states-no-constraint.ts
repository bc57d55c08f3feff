// These sentences pick a mode, or speak of another value.
export class Poller {
  /** @param timeout Must be greater than 0 to enable the timeout. */
  constructor(readonly timeout: number) {}
}
export class Slide {
  /** @param offset Should be positive to move right, negative to move left. */
  constructor(readonly offset: number) {}
}
export class RequiredRule {
  /** @param field The name of the form field that must not be empty. */
  constructor(readonly field: string) {}
}
export class Hint {
  /** @param message Shown to the user, e.g. "Name must not be empty". */
  constructor(readonly message: string) {}
}
