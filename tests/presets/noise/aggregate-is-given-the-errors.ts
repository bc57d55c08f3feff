// An `AggregateError` is given a list that may hold the original.
import { err, ok, type Result } from "neverthrow";
export function all(results: Result<string, Error>[]) {
  const errors = results.flatMap((r) => (r.isErr() ? [r.error] : []));
  for (const r of results) if (r.isErr()) return err(new AggregateError(errors));
  return ok(undefined);
}
