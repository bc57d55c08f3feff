// A helper shows the failure, and returns the same error in a new wrapper.
import { err, ok, type ResultAsync } from "neverthrow";
type Reply = { data: number; error: null } | { data: null; error: Error };
declare function save(id: string): Promise<Reply>;
declare const toast: { error(text: string): void; success(text: string): void };
declare function store(): ResultAsync<number, Error>;

async function submit() {
  const { error } = await save("a");
  if (error) toast.error(error.message);
  return { error };
}
async function submitResult() {
  const stored = await store();
  if (stored.isErr()) {
    toast.error(stored.error.message);
    return err(stored.error);
  }
  return ok(stored.value);
}
export async function onClick() {
  await submit();
  await submitResult();
}

async function showsOnlyOne() {
  const first = await store();
  if (first.isErr()) {
    toast.error(first.error.message);
    return err(first.error);
  }
  const second = await store();
  if (second.isErr()) return err(second.error);
  return ok(second.value);
}
export async function onSave() {
  await showsOnlyOne(); // report
}
