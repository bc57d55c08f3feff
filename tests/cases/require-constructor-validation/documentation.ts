export class OnParameterProperty {
  constructor(/** @minLength 1 */ readonly name: string) {} // report
}
export class Pattern {
  /** @pattern ^[a-z]+/[a-z]+$ */
  readonly type: string;
  constructor(type: string) { this.type = type; } // report
}
export class Exclusive {
  /** @exclusiveMinimum 0 */
  readonly rate: number;
  constructor(rate: number) { this.rate = rate; } // report
}
export class Items {
  /** @minItems 1 @maxItems 3 */
  readonly tags: string[];
  constructor(tags: string[]) { this.tags = tags; } // report
}
export class MultipleOf {
  /** @multipleOf 5 */
  readonly step: number;
  constructor(step: number) { this.step = step; } // report
}
export class OptionalValue {
  /** @maximum 10 */
  readonly retries: number | undefined;
  constructor(retries?: number) { this.retries = retries; } // report
}
export class NullableValue {
  constructor(/** @maxLength 10 */ readonly note: string | null) {} // report
}
export class BigValue {
  constructor(/** @minimum 0 */ readonly cents: bigint) {} // report
}
interface PoolOptions {
  /** @minimum 1 */
  workers: number;
}
export class OnOptionsMember {
  readonly workers: number;
  constructor(options: PoolOptions) { this.workers = options.workers; } // report
}
export class Positive1 {
  /** @param size - The size, must be positive. */
  constructor(readonly size: number) {} // report
}
export class NotEmpty {
  /** @param name Must not be empty. */
  constructor(readonly name: string) {} // report
}
export class CannotBeNegative {
  /** Cannot be negative. */
  readonly count: number;
  constructor(count: number) { this.count = count; } // report
}
export class AtLeast {
  /** @param count must be at least 1 */
  constructor(readonly count: number) {} // report
}
export class GreaterThan {
  /** @param count Must be greater than zero. */
  constructor(readonly count: number) {} // report
}
export class WholeNumber {
  /** @param count Must be a non-negative integer. */
  constructor(readonly count: number) {} // report
}
export class Symbolic {
  /** @param alpha Must be >= 0. */
  constructor(readonly alpha: number) {} // report
}
export class Characters {
  /** @param name Must be at most 20 characters long. */
  constructor(readonly name: string) {} // report
}
export class OnPrivateFactory {
  private constructor(readonly ratio: number) {}
  /** @param ratio Must be between 0 and 1. */
  static of(ratio: number) { return new OnPrivateFactory(ratio); } // report
}
export class KeepsComments {
  /** @param ratio Must be between 0 and 1. */
  constructor(readonly ratio: number) { // report
    // Nothing else to do.
  }
}
export class Derived extends Error {
  /** @param status Must be between 400 and 599. */
  constructor(readonly status: number) { super("failed"); } // report
}
export class NoConstraint {
  /** @param gap The distance between 2 and more items. */
  constructor(readonly gap: number) {}
}
export class NotAboutTheValue {
  /** @param handle Must be closed by the caller. */
  constructor(readonly handle: number) {}
}
export class MayBe {
  /** @param offset May be negative. Need not be positive. */
  constructor(readonly offset: number) {}
}
export class TypeGuarantees {
  constructor(/** @minimum 1 @maximum 3 */ readonly level: 1 | 2 | 3) {}
}
export class TupleGuarantees {
  constructor(/** @minItems 1 */ readonly items: [string, ...string[]]) {}
}
export class Clamped {
  /** @minimum 0 */
  readonly count: number;
  constructor(count: number) { this.count = count < 0 ? 0 : count; }
}
export class ClampedByAssignment {
  /** @minimum 0 */
  readonly count: number;
  constructor(count: number) { if (count < 0) count = 0; this.count = count; }
}
export class ThrowsThroughLibrary {
  readonly url: URL;
  /** @throws {TypeError} If the text is no URL. */
  constructor(text: string) { this.url = new URL(text); }
}
export class ThrowsThroughParse {
  readonly data: unknown;
  /** @throws {SyntaxError} */
  constructor(text: string) { this.data = JSON.parse(text); }
}
export class ThrowsThroughSetter {
  #size = 0;
  /** @throws {RangeError} */
  constructor(size: number) { this.size = size; }
  set size(size: number) { if (size < 0) throw new RangeError("negative"); this.#size = size; }
}
export declare class Ambient {
  /** @throws {RangeError} */
  constructor(size: number);
}
