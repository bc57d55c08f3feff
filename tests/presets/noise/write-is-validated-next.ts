// The statement after the write runs the constructor's own validator.
export class Account {
  constructor(public email: string) {
    this.validate();
  }
  validate() {
    if (!this.email.includes("@")) throw new Error("bad email");
  }
}
export function update(account: Account, body: { email: string }, next: (e: unknown) => void) {
  try {
    account.email = body.email;
    account.validate();
  } catch (e) {
    next(e);
  }
}
