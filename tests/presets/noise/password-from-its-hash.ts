// A second factory takes the stored hash, which the check of a plain password is not about.
export class Password {
  private constructor(readonly value: string, readonly hashed: boolean) {}
  static create(value: string) {
    if (value.length < 8) throw new Error("too short");
    return new Password(value, false);
  }
  static fromHash(hash: string) {
    return new Password(hash, true);
  }
}
