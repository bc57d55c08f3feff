// The project has written `getOrThrow()` itself, as its way from a result to an exception.
import type { Result } from "neverthrow";

class Outcome<T> {
  private constructor(readonly value: T | undefined, readonly error: Error | undefined) {}
  isSuccess() { return !this.error; }
  isFailure() { return !!this.error; }
  getOrThrow(): T {
    if (this.error) throw this.error;
    return this.value as T;
  }
  unwrap(): T {
    if (this.error) throw new Error("no value", { cause: this.error });
    return this.value as T;
  }
}
declare function count(): Promise<Outcome<number>>;

export const size = async () => (await count()).getOrThrow();
export const total = async () => (await count()).unwrap(); // report

// One of a pair of functions is there to throw.
declare const Safe: { add(a: number, b: number): Outcome<number> };
declare function tryHalve(a: number): Outcome<number>;
export const add = (a: number, b: number) => Safe.add(a, b).unwrap();
export const halveOrThrow = (a: number) => tryHalve(a).unwrap();
export const double = (a: number) => Safe.add(a, a).unwrap(); // report

// The library has an unwrap already, so one of the project's own is there by choice.
function unwrap<T, E>(result: Result<T, E>): T {
  if (result.isErr()) throw result.error;
  return result.value;
}
declare function row(id: string): Result<string, Error>;
export const one = (id: string) => unwrap(row(id));
export const many = (ids: string[]) => ids.map(row).map(unwrap);
export const raw = (id: string) => row(id)._unsafeUnwrap(); // report
