// The only maker of a brand whose name promises a constraint is a static method, and checks nothing.
export type Percentage = number & { readonly __brand: "Percentage" };
export class Percentages {
  static of(value: number): Percentage { return value as Percentage; } // report
}
