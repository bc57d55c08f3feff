// All outcomes are checked as a collection, then taken out of it.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;

export function tuple(x: string, y: string) {
  const results = [parse(x), parse(y)];
  if (results.some((r) => r.isErr())) return 0;
  const [a, b] = results;
  return a.unwrap() + b.unwrap();
}
export function record(x: string, y: string) {
  const fields = { a: parse(x), b: parse(y) };
  if (Object.values(fields).some((r) => r.isErr())) return 0;
  return fields.a.unwrap() + fields.b.unwrap();
}
export function faulty(x: string, y: string) {
  const [a, b] = [parse(x), parse(y)];
  if (a.isErr()) return 0;
  return b.unwrap(); // report
}
