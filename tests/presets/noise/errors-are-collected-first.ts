// Form validation that collects all errors, leaves if there are any, then unwraps.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;

export function form(x: string, y: string) {
  const a = parse(x), b = parse(y);
  const errors: string[] = [];
  if (a.isErr()) errors.push(a.error);
  if (b.isErr()) errors.push(b.error);
  if (errors.length > 0) return errors;
  return a.unwrap() + b.unwrap();
}
export function list(texts: string[]) {
  const results = texts.map(parse);
  const errors = results.flatMap((r) => (r.isErr() ? [r.error] : []));
  if (errors.length > 0) return errors;
  return results.map((r) => r.unwrap());
}
export function faulty(x: string) {
  const a = parse(x);
  const errors: string[] = [];
  if (a.isErr()) errors.push(a.error);
  return { errors, value: a.unwrap() }; // report
}
