export function makeError(message: string, detail?: string): Error {
  if (detail) return new Error(`${message}: ${detail}`);
  return new Error(message);
}
export const made = () => makeError("late", "by a minute");

class Version {
  static parse(text: string): Version | undefined { return text === "" ? undefined : new Version(); }
}
declare function expect(value: unknown): { toBe(other: unknown): void };
expect(Version.parse("")).toBe(undefined);
export const blank = () => Version.parse(""); // report

type Coded<Code> = Code extends "late" ? Error & { late: true } : never;
function makeCoded<Code extends string, Made extends Coded<Code>>(code: Code, detail?: string): Made {
  const error = new Error(code);
  if (detail) error.message += detail;
  return error as Made;
}
export const coded = () => makeCoded("late", "by a minute");
