// Sibling ifs that exclude each other assign one outcome.
import type { Result } from "neverthrow";
declare function save(text: string): Promise<Result<number, "bad">>;

export async function apply(action: "add" | "remove") {
  let outcome;
  if (action === "add") outcome = await save("add");
  if (action === "remove") outcome = await save("remove");
  return outcome;
}
export async function faulty(add: boolean, remove: boolean) {
  let outcome;
  if (add) outcome = await save("add"); // report
  if (remove) outcome = await save("remove");
  return outcome;
}
