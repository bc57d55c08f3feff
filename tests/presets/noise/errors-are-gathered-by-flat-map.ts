// The errors of a written list are gathered, and a test of them leaves.
import { Ok, Err, type Result } from "ts-results-es";
declare function parse(s: string): Result<number, string>;
export function sum(s: string, t: string) {
  const x = parse(s), y = parse(t);
  const errors = [x, y].flatMap((r) => (r.isErr() ? [r.error] : []));
  if (errors.length) return Err(errors);
  return Ok(x.unwrap() + y.unwrap());
}
