// A CLI leaves through a helper that exits but is not annotated never.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;

function die(message: string) {
  console.error(message);
  process.exit(1);
}
export function main(text: string) {
  const parsed = parse(text);
  if (parsed.isErr()) die(parsed.error);
  return parsed.unwrap();
}
export function faulty(text: string) {
  const parsed = parse(text);
  if (parsed.isErr()) console.error(parsed.error);
  return parsed.unwrap(); // report
}
