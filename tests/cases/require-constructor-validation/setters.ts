import assert from "node:assert";
import { err, ok, type Result } from "neverthrow";
import { ensurePositive } from "./_checks.js";

export class SetMethod {
  constructor(private size: number) {} // report: size
  setSize(size: number) { if (size < 0) throw new RangeError("negative"); this.size = size; }
}
export class Wither {
  constructor(readonly name: string, readonly size: number) {} // report: size
  withSize(size: number) { if (size < 0) throw new RangeError("negative"); return new Wither(this.name, size); }
}
export class UnderscoreField {
  private _age: number;
  constructor(age: number) { this._age = age; } // report
  set age(value: number) { if (value < 0) { throw new Error(`bad age ${value}`); } this._age = value; }
}
export class OtherParameterName {
  #size: number;
  constructor(initial: number) { this.#size = initial; } // report
  set size(next: number) { if (next < 0) throw new RangeError(`bad ${next}`); this.#size = next; }
}
export class SetterUsesHelper {
  constructor(private size: number) {} // report
  setSize(size: number) { ensurePositive(size); this.size = size; }
}
export class SetterAsserts {
  constructor(private size: number) {} // report
  setSize(size: number) { assert(size > 0); this.size = size; }
}
export class SetterReturnsError {
  constructor(private size: number) {} // report
  setSize(size: number): Result<void, "negative"> { if (size < 0) return err("negative"); this.size = size; return ok(); }
}
export class SetterThrowsInElse {
  constructor(private size: number) {} // report
  setSize(size: number) { if (size >= 0) this.size = size; else throw new RangeError("negative"); }
}
export class OptionsObject {
  #size: number;
  constructor(options: { size: number }) { this.#size = options.size; } // report
  set size(size: number) { if (size < 0) throw new RangeError("negative"); this.#size = size; }
}
export class Destructured {
  #size: number;
  constructor({ size }: { size: number }) { this.#size = size; } // report
  set size(size: number) { if (size < 0) throw new RangeError("negative"); this.#size = size; }
}
export class OptionalWithFallback {
  #size: number;
  constructor(size?: number) { this.#size = size ?? 1; } // report
  set size(size: number) { if (size < 0) throw new RangeError("negative"); this.#size = size; }
}
export class ChecksOnlyTheOther {
  constructor(private width: number, private height: number) { ensurePositive(width); } // report: height
  setWidth(width: number) { ensurePositive(width); this.width = width; }
  setHeight(height: number) { ensurePositive(height); this.height = height; }
}
export class CopiedArray {
  #tags: string[];
  constructor(tags: string[]) { this.#tags = [...tags]; } // report
  set tags(tags: string[]) { if (tags.length === 0) throw new Error("empty"); this.#tags = [...tags]; }
}
export class Trimmed {
  #name: string;
  constructor(name: string) { this.#name = name.trim(); } // report
  set name(name: string) { if (name.trim() === "") throw new Error("empty"); this.#name = name.trim(); }
}
export class GuardReadsAnotherField {
  constructor(private low: number, private high: number) {} // report
  setHigh(high: number) { if (high < this.low) throw new RangeError("crossed"); this.high = high; }
}
export class GuardUsesLocal {
  constructor(private name: string) {} // report
  setName(name: string) { const trimmed = name.trim(); if (!trimmed) throw new Error("empty"); this.name = name; }
}
export class CallsSetMethod {
  private size = 0;
  constructor(size: number) { this.setSize(size); }
  setSize(size: number) { ensurePositive(size); this.size = size; }
}
export class SetterChecksState {
  frozen = false;
  constructor(private size: number) {}
  setSize(size: number) { if (this.frozen) throw new Error("frozen"); this.size = size; }
}
export class SetterSkipsSameValue {
  constructor(private size: number) {}
  setSize(size: number) { if (size === this.size) return; this.size = size; }
}
export class SetterChecksTransition {
  constructor(private version: number) {}
  setVersion(version: number) { if (version <= this.version) throw new Error("must grow"); this.version = version; }
}
export class SetterOnlyRepeatsTheType {
  constructor(private size: number) {}
  setSize(size: number | undefined) { if (size === undefined) throw new Error("missing"); this.size = size; }
}
export class SetterNarrowsUnknown {
  constructor(private name: string) {}
  setName(name: unknown) { if (typeof name !== "string") throw new TypeError("string"); this.name = name; }
}
export class StoresConstant {
  #size: number;
  constructor() { this.#size = 1; }
  set size(size: number) { ensurePositive(size); this.#size = size; }
}
export class LiteralUnion {
  constructor(private size: 1 | 2) {}
  setSize(size: number) { if (size < 0) throw new RangeError("negative"); this.size = size as 1; }
}
export class GuardsAnAmount {
  constructor(private balance: number) {}
  deposit(amount: number) { ensurePositive(amount); this.balance += amount; }
}
export class SharedPrivateCheck {
  #size: number;
  constructor(size: number) { this.#size = size; this.#check(); }
  #check() { if (this.#size < 0) throw new RangeError("negative"); }
  set size(size: number) { ensurePositive(size); this.#size = size; }
}
export class ChecksTheField {
  constructor(private size: number) { if (this.size < 0) throw new RangeError("negative"); }
  setSize(size: number) { ensurePositive(size); this.size = size; }
}
