// Outcomes are checked together, in a list that is written in place.
import { Result } from "neverthrow";
type Parsed = Result<number, Error>;
export function some(a: Parsed, b: Parsed) {
  if ([a, b].some((each) => each.isErr())) return 0;
  return a._unsafeUnwrap();
}
export function combined(a: Parsed, b: Parsed) {
  const all = Result.combine([a, b]);
  if (all.isErr()) return 0;
  return a._unsafeUnwrap();
}
