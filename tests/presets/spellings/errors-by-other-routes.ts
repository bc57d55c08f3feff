// An error is one whether a function makes it, an alias names it, or its class has no name.
import type { Result } from "neverthrow";
import Stalled from "./_stalled.js";

class Refused extends Error {}
const refusal = (reason: string) => new Refused(reason);

function admit(age: number) {
  if (age < 18) return refusal("too young");
  return undefined;
}

type LobbyError = { kind: "full"; seats: number } | { kind: "closed" };
declare function join(): { id: string } | LobbyError;
declare function crank(): Result<void, Stalled>;
declare function save(): Promise<Result<void, Error>>;

export async function run(age: number) {
  admit(age); // report
  join(); // report
  crank(); // report: `Stalled`
  await Promise.all([save()]); // report: `Promise.all()`
  // This is not best effort.
  await save(); // report
}

export function listen(target: EventTarget) {
  target.addEventListener("close", () => crank()); // report
}
