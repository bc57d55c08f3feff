// These names say that the value was checked before.
export class Title {
  private constructor(readonly value: string) {}
  static create(value: string) {
    if (value.length > 80) throw new RangeError("too long");
    return new Title(value);
  }
  static rehydrate(value: string) { return new Title(value); }
  static fromTrusted(value: string) { return new Title(value); }
  static fromDb(value: string) { return new Title(value); }
  static restore(value: string) { return new Title(value); }
  static hydrate(value: string) { return new Title(value); }
  static reconstruct(value: string) { return new Title(value); }
  static trusted(value: string) { return new Title(value); }
  static createWithoutValidation(value: string) { return new Title(value); }
  static restoreFromPersistence(value: string) { return new Title(value); }
  static fromDbRow(value: string) { return new Title(value); }
  static fromDB(value: string) { return new Title(value); }
}
