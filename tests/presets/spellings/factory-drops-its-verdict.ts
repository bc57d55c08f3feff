// A factory calls a check, and drops its answer.
export class Sku {
  private constructor(readonly value: string) {}
  static isValid(value: string) { return /^[A-Z]+$/.test(value); }
  static create(value: string) { // report +2
    Sku.isValid(value);
    return new Sku(value);
  }
}
