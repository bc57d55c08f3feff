// A `throw` that is given a `never` marks a branch that cannot run.
import { ok, type Result } from "neverthrow";
class UnhandledCaseError extends Error {
  constructor(value: never) { super(String(value)); }
}
export function size(kind: "s" | "l"): Result<number, Error> {
  switch (kind) {
    case "s": return ok(1);
    case "l": return ok(2);
    default: throw new UnhandledCaseError(kind);
  }
}
