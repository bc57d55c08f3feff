// An optional field is parsed and checked in one block, and unwrapped with ?. later.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;

export function update(text?: string) {
  let age: Result<number, "bad"> | undefined;
  if (text) {
    age = parse(text);
    if (age.isErr()) return age.error;
  }
  return age?.unwrap();
}
export function faulty(text?: string) {
  let age: Result<number, "bad"> | undefined;
  if (text) age = parse(text);
  return age?.unwrap(); // report
}
