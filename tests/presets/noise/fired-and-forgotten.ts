// Nobody waits for the promise, and its type names no error that a caller could handle.
import type { Result, ResultAsync } from "neverthrow";

declare function toast(text: string): Promise<Result<void, unknown>>;
declare function store(text: string): Promise<Result<void, "full">>;
declare function send(text: string): ResultAsync<void, unknown>;

export async function finish() {
  toast("done");
  await toast("done"); // report
  store("done"); // report
  send("done"); // report
}
