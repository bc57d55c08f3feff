// The check goes through a derived variable, a flag or a getter.
import type { Result } from "ts-results-es";
declare function parse(text: string): Result<number, "bad">;
import { z } from "zod";

export function issues(input: unknown) {
  const parsed = z.number().safeParse(input);
  const issues = parsed.error?.issues;
  if (issues) return issues;
  return parsed.data!;
}
export function flag(text: string) {
  const parsed = parse(text);
  let valid = true;
  if (parsed.isErr()) valid = false;
  return valid ? parsed.unwrap() : 0;
}
export class Field {
  constructor(private readonly parsed: Result<number, "bad">) {}
  get valid() { return this.parsed.isOk(); }
  get value() { return this.valid ? this.parsed.unwrap() : 0; }
}
export function faulty(input: unknown) {
  const parsed = z.number().safeParse(input);
  console.log(parsed.error?.issues);
  return parsed.data!; // report
}
