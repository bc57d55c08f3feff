// Values that pass the guard by the way in which they are worked out.
export class Money {
  private constructor(readonly cents: number) {}
  static fromCents(cents: number) {
    if (!Number.isInteger(cents)) throw new Error("whole cents only");
    return new Money(cents);
  }
  static fromDollars(dollars: number) {
    return new Money(Math.round(dollars * 100));
  }
  static sum(all: Money[]) {
    return new Money(all.reduce((total, money) => total + money.cents, 0));
  }
}
export class Slug {
  private constructor(readonly value: string) {}
  static create(value: string) {
    if (!/^[a-z0-9-]*$/.test(value)) throw new Error("not a slug");
    return new Slug(value);
  }
  static fromTitle(title: string) {
    return new Slug(title.toLowerCase().replace(/[^a-z0-9]+/g, "-"));
  }
}
export class OrderNumber {
  private constructor(readonly value: string) {}
  static parse(value: string) {
    if (!value.startsWith("ORD-")) throw new Error("not an order number");
    return new OrderNumber(value);
  }
  static fromSequence(n: number) {
    return new OrderNumber(`ORD-${n}`);
  }
}
export class Quantity {
  private constructor(readonly value: number) {}
  static of(value: number) {
    if (!Number.isInteger(value) || value < 0) throw new RangeError("not a quantity");
    return new Quantity(value);
  }
  static count(items: unknown[]) {
    return new Quantity(items.length);
  }
}
export class Cents {
  constructor(readonly value: number) {}
  static of(value: number) {
    if (value < 0) throw new RangeError("negative");
    return new Cents(value);
  }
}
export const rounded = (dollars: number) => new Cents(Math.round(dollars * 100)); // report
