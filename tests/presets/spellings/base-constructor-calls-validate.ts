// A base constructor calls the `validate()` of its subclass.
abstract class ValueObject<T> {
  constructor(readonly value: T) { this.validate(value); }
  protected abstract validate(value: T): void;
}
export class Seats extends ValueObject<number> {
  constructor(value: number) { super(value); }
  protected validate(value: number) { if (value < 1) throw new RangeError("at least one"); }
}
export const none = () => new Seats(0); // report
export class Rooms extends ValueObject<number> {
  protected validate(value: number) { if (value < 1) throw new RangeError("at least one"); }
}
export const zero = () => new Rooms(0); // report
