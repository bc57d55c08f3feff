class Result<T, E = string> {
  private constructor(readonly isSuccess: boolean, private readonly value?: T, readonly error?: E) {}
  get isFailure() { return !this.isSuccess; }
  static ok<T>(value?: T) { return new Result<T>(true, value); }
  static fail<T>(error: string) { return new Result<T>(false, undefined, error); }
  getValue() { return this.value as T; }
  map<U>(change: (value: T) => U) { return this.isSuccess ? Result.ok(change(this.getValue())) : Result.fail<U>(String(this.error)); }
  onFailure(act: (error: E) => void): this { if (this.isFailure) act(this.error as E); return this; }
}
declare class Flagged<T> { readonly isSuccess: boolean; readonly isFailure: boolean; readonly value: T; readonly error: Error }
declare function create(): Result<number>;
declare function flagged(): Flagged<number>;

export function dropped() { create(); } // report
export function mapped() { create().map(String); } // report
export function forgottenReturn() { Result.fail("no"); } // report
export function valueSlotOnly() { return flagged().value; } // report
export function tested() { const made = create(); return made.isFailure ? 0 : made.getValue(); }
export function observed() { create().onFailure(console.error); }
export function succeeded() { Result.ok(1); }
