// The way in which these values are made rules out what the guard rejects.
export class Order {
  private constructor(readonly items: string[]) {}
  static create(items: string[]) {
    if (!items.length) throw new RangeError("empty");
    return new Order(items);
  }
  static single(item: string) { return new Order([item]); }
}
export class Count {
  private constructor(readonly n: number) {}
  static of(n: number) {
    if (n < 0) throw new RangeError("negative");
    return new Count(n);
  }
  static ofItems(items: string[]) { return new Count(items.length); }
  static readonly PRESETS = [10, 50].map((n) => new Count(n));
}
export class OrderId {
  private constructor(readonly value: string) {}
  static from(value: string) {
    if (!value) throw new TypeError("empty");
    return new OrderId(value);
  }
  static generate(prefix: string) { return new OrderId(`${prefix}_${crypto.randomUUID()}`); }
}
export class Span {
  private constructor(readonly start: number, readonly end: number) {}
  static of(start: number, end: number) {
    if (start > end) throw new RangeError("backwards");
    return new Span(start, end);
  }
  static at(position: number) { return new Span(position, position); }
}
export class Day {
  private constructor(readonly iso: string) {}
  static parse(text: string) {
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) throw new TypeError("not a day");
    return new Day(text);
  }
  static fromDate(date: Date) { return new Day(date.toISOString().slice(0, 10)); }
}
export class Month {
  private constructor(readonly month: number) {}
  static of(month: number) {
    if (month < 1 || month > 12) throw new RangeError("month");
    return new Month(month);
  }
  static fromDate(date: Date) { return new Month(date.getMonth() + 1); }
}
