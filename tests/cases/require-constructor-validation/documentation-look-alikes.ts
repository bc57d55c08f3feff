export class ThrowsNever {
  /** @throws Never. */
  constructor(readonly size: number) {}
}
