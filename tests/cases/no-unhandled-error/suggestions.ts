import { ok, safeTry, type Result, type ResultAsync } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
class Denied extends Error { readonly kind = "denied"; }
type Outcome<T> = { ok: true; value: T } | { ok: false; error: Full };
declare function save(): Result<number, Full>;
declare function send(): ResultAsync<number, Full>;
declare function homeMade(): Outcome<number>;
declare function plain(): number | Full;
declare function tuple(): [Full, null] | [null, number];
declare const repo: { save: typeof save } | undefined;
declare const outcome: string, result: string;

export function otherValueType(): Result<string, Full> {
  save(); // report
  return ok(outcome + result);
}
export async function awaited(): Promise<Result<string, Full | Denied>> {
  await /* first */ send(); // report
  return ok("");
}
export async function notAwaited(): Promise<Result<string, Full>> {
  send(); // report
  return ok("");
}
export function otherError(): Result<string, Denied> {
  save(); // report
  return ok("");
}
export function withoutBraces(live: boolean): Outcome<string> {
  if (live) homeMade(); // report
  else console.log("skipped");
  return { ok: true, value: "" };
}
export function shortCircuit(live: boolean): Result<string, Full> {
  live && save(); // report
  repo?.save(); // report
  save() as unknown; // report
  return ok("");
}
export function valueOrError(): string | Full {
  plain(); // report
  return "";
}
export function inTuple(): [Full, null] | [null, string] {
  tuple(); // report
  return [null, ""];
}
export function inCase(n: number): Result<string, Full> {
  switch (n) {
    case 1:
      save(); // report
      break;
    case 2:
      save(); // report
  }
  return ok("");
}
export const inGenerator = () => safeTry(function* () {
  save(); // report
  return ok(1);
});
