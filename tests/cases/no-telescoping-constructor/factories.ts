import { ok, type Result } from "neverthrow";

export class Connection {
  private constructor(readonly all: unknown[]) {}
  static async open(host: string, port = 80, tls = false, retries = 3, name?: string): Promise<Connection> { return new Connection(await Promise.resolve([host, port, tls, retries, name])); } // report
}
export class Parsed {
  private constructor(readonly all: unknown[]) {}
  static parse(text: string, a?: number, b?: number, c?: number, d?: number): Result<Parsed, SyntaxError> { return ok(new Parsed([text, a, b, c, d])); } // report
}
export class UsesThis {
  protected constructor(readonly all: unknown[]) {}
  static of(a: string, b?: number, c?: number, d?: number, e?: number) { return new this([a, b, c, d, e]); } // report
}
export class Arrow<Value> {
  private constructor(readonly value: Value, readonly all: unknown[]) {}
  static of = <Item>(item: Item, b?: number, c?: number, d?: number, e?: number) => new Arrow(item, [b, c, d, e]) // report
}
export class Unspelled {
  private constructor(readonly all: unknown[]) {}
  static of<Item>(item: Item, b?: number, c?: number, d?: number, e?: typeof item) { // report
    class Refusal extends Error { readonly item = item; }
    return b === 0 ? new Refusal() : new Unspelled([b, c, d, e]);
  }
}
export class Both {
  constructor(readonly a: string, readonly b?: number, readonly c?: number, readonly d?: number, readonly e?: number) {} // report
  static create(a: string, b?: number, c?: number, d?: number, e?: number): Both { return new Both(a.trim(), b, c, d, e); } // report
}
export class Overloaded {
  private constructor(readonly all: unknown[]) {}
  static from(text: string): Overloaded;
  static from(x: number, y: number, width: number, height: number, label?: string): Overloaded; // report
  static from(...all: unknown[]): Overloaded { return new Overloaded(all); }
  from(): void {}
}
export class Ladder<Item> {
  constructor(items: Item[]); // report
  constructor(items: Item[], size: number);
  constructor(items: Item[], size: number, from: number, to: number);
  constructor(items: Item[], size: number, from: number, to: number, tags: string[], label?: string);
  constructor(readonly items: Item[], readonly size?: number, readonly from?: number, readonly to?: number, readonly tags?: string[], readonly label?: string) {}
}
export class Steps<Item> {
  constructor(item: Item); // report
  constructor(item: Item, size: number);
  constructor(item: Item, size: number, tags: string[]);
  constructor(item: Item, size: number, tags: string[], label: string);
  constructor(readonly item: Item, readonly size = 1, readonly tags?: string[], readonly label?: string) {}
}
export class FactorySteps {
  private constructor(readonly all: unknown[]) {}
  static of(a: string): FactorySteps; // report
  static of(a: string, b: number): FactorySteps;
  static of(a: string, b: number, c: number, d: number): FactorySteps;
  static of(a: string, b?: number, c = 1, d = 2): FactorySteps { return new this([a, b, c, d]); }
}
