// A rollback or a second attempt tells nobody of the failure.
import { ok, type Result } from "neverthrow";

declare function save(): Promise<Result<number, Error>>;
declare const db: { query(sql: string): Promise<void>; rollback(): Promise<void> };
declare function toast(text: string): void;

async function inTransaction() {
  const saved = await save();
  if (saved.isErr()) {
    await db.query("ROLLBACK");
    return saved;
  }
  await db.query("COMMIT");
  return saved;
}

async function undoneAndShown() {
  const saved = await save();
  if (saved.isErr()) {
    await db.rollback();
    toast("Not saved");
  }
  return saved;
}

async function triedTwice() {
  let saved = await save();
  if (saved.isErr()) saved = await save();
  return saved;
}

async function defaulted() {
  let saved = await save();
  if (saved.isErr()) saved = ok(0);
  return saved;
}

export async function run() {
  await inTransaction(); // report
  await undoneAndShown();
  await triedTwice(); // report
  await defaulted();
}
