// A pure parse whose value and error are both unneeded on one path.
import type { Result } from "neverthrow";
declare function parse(text: string): Result<number, "bad">;

export function firstGood(primary: string, fallback: string) {
  const a = parse(primary);
  const b = parse(fallback);
  return a.isOk() ? a : b;
}
export function fieldError(text: string, touched: boolean) {
  const parsed = parse(text);
  return touched && parsed.isErr() ? parsed.error : "";
}
declare function store(text: string): Result<number, "full">;
export function faulty(text: string, strict: boolean) {
  const stored = store(text); // report
  if (!strict) return "saved";
  return stored.isOk() ? "saved" : stored.error;
}
