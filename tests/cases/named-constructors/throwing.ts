import assert from "node:assert";
import { err, ok } from "neverthrow";
function ensure(size: number) { if (size < 0) throw new RangeError("negative"); }
export class ViaHelper { constructor(size: number) { ensure(size); } } // report
export class ViaMethod { constructor(readonly size: number) { this.check(); } private check() { ensure(this.size); } } // report
export class ViaAssertion { constructor(size: number) { assert(size > 0); } } // report
export class InLoop { constructor(sizes: number[]) { sizes.forEach((size) => { if (size < 0) throw new Error("negative"); }); } } // report
export class Rethrows { constructor(text: string) { try { JSON.parse(text); } catch (cause) { throw new Error("bad", { cause }); } } } // report
export class OneLineDoc {
  /** Makes one. */
  constructor(size: number) { if (size < 0) throw new RangeError("negative"); if (size > 9) throw new TypeError("big"); } // report
}
export class FactoryThrowsToo { constructor(size: number) { ensure(size); } static of(size: number) { return new FactoryThrowsToo(size); } } // report
export class Catches { constructor(size: number) { try { ensure(size); } catch { /* fine */ } } }
export class Later { check; constructor(size: number) { this.check = () => ensure(size); } }
export class Private { private constructor(size: number) { ensure(size); } }
export class Protected { protected constructor(size: number) { ensure(size); } }
export class BareTag {
  /** @throws */
  constructor(size: number) { ensure(size); } }
export class Synonym {
  /** @exception {RangeError} */
  constructor(size: number) { ensure(size); } }
/** @throws {RangeError} If the size is negative. */
export class TagOnClass { constructor(size: number) { ensure(size); } }
export class TagOnOverload {
  /** @throws {RangeError} */
  constructor(size: number);
  constructor(size: number, more?: number) { ensure(size); }
}
export class ResultFactory { constructor(readonly size: number) { ensure(size); } static create(size: number) { return size < 0 ? err("negative") : ok(new ResultFactory(size)); } }
export class NullableFactory { constructor(readonly size: number) { ensure(size); } static tryOf(size: number) { return size < 0 ? undefined : new NullableFactory(size); } }
