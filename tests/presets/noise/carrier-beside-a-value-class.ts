// Errors, forms and filters hold values that need not be valid.
export class Email {
  constructor(readonly value: string) {
    if (!value.includes("@")) throw new TypeError("not an email");
  }
}
export class InvalidEmail {
  readonly _tag = "InvalidEmail";
  constructor(readonly email: string) {}
}
export class UserNotFound {
  readonly _tag = "UserNotFound";
  constructor(readonly email: string) {}
}
export class LoginFormState {
  constructor(public email = "") {}
}
export class UserSearchFilter {
  constructor(readonly email?: string) {}
}
export class UserSnapshot {
  constructor(readonly email: string) {}
}
