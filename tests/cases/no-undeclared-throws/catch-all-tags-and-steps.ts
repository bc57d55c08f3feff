import type { Result } from "neverthrow";

class Base extends Error {}
class A extends Base {}
class B extends Base {}
class C extends Error {}
type AB = A | B;
type ABC = AB | C;
/** @throws {ABC} */
declare function all(): void;
/** @throws {@link A} if it must */
declare function linked(): void;
class Box {
  /** @throws {A} */
  constructor() {}
  /** @throws {A} */
  get size(): number { throw new A(); }
  /** @throws {B} */
  set size(_size: number) { throw new B(); }
  /** @throws {A} */
  static open(): void {}
}

/** @throws {unknown} */
export function unknownCoversAll() { all(); }
/** @throws {C} */
export function insideMap(r: Result<1, B>): Result<void, B> { return r.map(() => linked()); } // report
