// A constant passes its guard, and a `never` is never reached.
import { ok, type Result } from "neverthrow";
class Forbidden extends Error {}
class NegativeAmountError extends Error {}
class UnknownKindError extends Error {}

class Money {
  /** @throws {NegativeAmountError} */
  constructor(readonly cents: number) {
    if (cents < 0) throw new NegativeAmountError();
  }
}
/** @throws {Forbidden} */
export function open(allowed: boolean) {
  if (!allowed) throw new Forbidden();
  const balance = new Money(0);
  return { balance };
}
export function code(kind: "a" | "b"): Result<number, Forbidden> {
  switch (kind) {
    case "a": return ok(1);
    case "b": return ok(2);
    default: {
      const unreachable: never = kind;
      throw new UnknownKindError(unreachable);
    }
  }
}
