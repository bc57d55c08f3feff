// The callback of a step runs only if each of the combined outcomes is a success.
import { Result } from "neverthrow";
declare function parse(text: string): Result<number, "nan">;
export function sum(x: string, y: string) {
  const a = parse(x);
  const b = parse(y);
  return Result.combine([a, b]).map(() => a._unsafeUnwrap() + b._unsafeUnwrap());
}
export function other(x: string, y: string) {
  const a = parse(x);
  const b = parse(y);
  return Result.combine([a]).map(() => b._unsafeUnwrap()); // report
}
