export class Constrained<Row extends { id: string }, Key extends keyof Row = "id"> {
  constructor(readonly rows: Row[], readonly key?: Key, readonly first = rows[0], readonly copy = rows, readonly pick?: Row[Key]) {} // report
}
export class Variance<in In, out Out, in out Both> {
  constructor(readonly take: (value: In) => void, readonly give?: () => Out, readonly swap?: (value: Both) => Both, readonly a?: number, readonly b?: number) {} // report
}
export class Literal<const Names extends readonly string[]> {
  constructor(readonly names: Names, readonly a?: number, readonly b?: number, readonly c?: number, readonly d?: number) {} // report
}
export class Phantom<Unit, Value extends Unit[], State = string> {
  unit?: Unit;
  state?: State;
  constructor(readonly a: Value, readonly b: number, readonly c: number, readonly d: number, readonly e?: number) {} // report
}
export class OnlyPhantom<Unit> {
  unit?: Unit;
  constructor(readonly a: "Unit", readonly b: number, readonly c: number, readonly d: number, readonly e?: { Unit: 1 }) {} // report
}
export class Open<Value, Args extends unknown[]> {
  readonly args: Args;
  constructor(readonly value: Value, readonly same?: typeof value, readonly pair?: [Value, Value], readonly maybe?: Value | null, ...args: Args) { this.args = args; } // report
}
export class Conditional<Value> {
  constructor(readonly a: Value extends (infer Item)[] ? Item : never, readonly b: { [Key in keyof Value]: boolean }, readonly c: <Other>(other: Other) => Value, readonly d: Value[keyof Value], readonly e?: Conditional<Value>) {} // report
}
export const Boxed = class Inner<Value> {
  constructor(readonly value: Value, readonly parent?: Inner<Value>, readonly a?: number, readonly b?: number, readonly c?: number) {} // report
};
export function outer<Value>(value: Value): unknown {
  class Local {
    constructor(readonly a: Value, readonly b = value, readonly c?: typeof value, readonly d?: number, readonly e?: number) {} // report
  }
  return new Local(value);
}
export class Tuples<Items extends unknown[], Maybe extends string | null> {
  constructor(readonly a: [...Items], readonly b: Maybe, readonly c?: readonly [...Items, string], readonly d?: [], readonly e?: Readonly<string[]>) {} // report
}
