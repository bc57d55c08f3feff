// An adapter that throws on the outcome which it is given, and a pipe that only looks into one.
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { ok, type Result } from "neverthrow";

class Forbidden extends Error {}

export function insist<Value>(result: Result<Value, string>): Result<Value, string> {
  if (result.isErr()) throw new Forbidden(result.error);
  return result;
}

export function open(isLocked: boolean): Result<number, string> {
  if (isLocked) throw new Forbidden("locked"); // report
  return ok(1);
}

declare function decode(text: string): E.Either<Error, number>;
declare function note(count: number): void;

export function noted(text: string) {
  const decoded = decode(text);
  pipe(decoded, E.map((count) => note(count)));
  return decoded;
}

export function onlyNoted(text: string) {
  const decoded = decode(text); // report
  pipe(decoded, E.map((count) => note(count)));
}
