// A presenter shows what was checked, and a command carries what will be.
export class Email {
  private constructor(readonly value: string) {}
  static create(email: string) {
    if (!email.includes("@")) throw new Error("not an email");
    return new Email(email);
  }
}
export class User {
  constructor(readonly id: string, readonly email: Email) {}
}
export class UserPresenter {
  constructor(readonly id: string, readonly email: string) {}
  static from(user: User) {
    return new UserPresenter(user.id, user.email.value);
  }
}
// A command that carries raw input to the handler which checks it.
export class RegisterUser {
  constructor(readonly email: string, readonly password: string) {}
}
export const handle = (command: RegisterUser) => new User("1", Email.create(command.email));
