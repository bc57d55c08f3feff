// A function that runs a callback, acts on its failure and hands the outcome back.
import type { Result } from "neverthrow";

declare function read(path: string): Promise<Result<string, Error>>;

async function step(label: string, run: () => Promise<Result<string, Error>>) {
  const outcome = await run();
  if (outcome.isErr()) console.error(label, outcome.error);
  return outcome;
}

async function orThrow<Value>(run: () => Promise<Result<Value, Error>>) {
  const outcome = await run();
  if (outcome.isErr()) throw outcome.error;
  return outcome;
}

async function timed<Value>(run: () => Promise<Result<Value, Error>>) {
  const outcome = await run();
  console.timeEnd();
  return outcome;
}

export async function doctor() {
  await step("config", () => read("a"));
  await orThrow(() => read("b"));
  await timed(() => read("c")); // report
}

export async function settings() {
  const [own, shared] = await Promise.all([read("own"), read("shared")]);
  if (own.isOk()) return own.value;
  return shared.unwrapOr("");
}
