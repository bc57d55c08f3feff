// The original was logged by a guard or a step of the callee, or by an earlier `catch`.
import { err, ok, type Result, type ResultAsync } from "neverthrow";

declare function save(): Promise<Result<number, Error>>;
declare function saveLater(): ResultAsync<number, Error>;
declare function insert(): Promise<void>;
class NotStored extends Error {}

async function guarded() {
  const saved = await save();
  if (saved.isErr()) console.error(saved.error);
  return saved;
}

async function rebuilt() {
  const saved = await save();
  if (saved.isErr()) {
    console.error(saved.error);
    return err(saved.error);
  }
  return ok(saved.value + 1);
}

async function logsOnlyTheValue() {
  const saved = await save();
  if (saved.isOk()) console.log(saved.value);
  return saved;
}

const teed = () => saveLater().orTee((error) => console.error(error));

export async function afterGuards() {
  if ((await guarded()).isErr()) throw new NotStored("first");
  const second = await rebuilt();
  if (second.isErr()) throw new NotStored("second");
  const third = await logsOnlyTheValue();
  if (third.isErr()) throw new NotStored("third"); // report
}

export const afterStep = () => teed().mapErr(() => new NotStored("not stored"));

export const afterStepThatIgnoresIt = () =>
  saveLater()
    .orTee(() => console.error("failed"))
    .mapErr(() => new NotStored("not stored")); // report

export async function afterCatch() {
  try {
    await insert().catch((error) => {
      console.error(error);
      throw error;
    });
  } catch {
    throw new NotStored("not stored");
  }
}

export async function thrownPastTheGuard() {
  try {
    await guarded();
  } catch {
    throw new NotStored("not stored"); // report
  }
}
