// A literal stands in for a class that validates, in a call that is a statement.
class Weight {
  private constructor(readonly grams: number) {}
  static of(grams: number): Weight {
    if (grams <= 0) throw new RangeError("a weight is positive");
    return new Weight(grams);
  }
}
declare function ship(weight: Weight): void;
export function literal(grams: number) {
  ship({ grams }); // report
}
export function spread(old: Weight, grams: number) {
  ship({ ...old, grams }); // report
}
export const asArrowBody = (grams: number) => ship({ grams }); // report
