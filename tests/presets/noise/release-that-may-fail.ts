// A release is wrapped only so that its failure does not get in the way.
import type { Result } from "neverthrow";

declare function tryAsync<T>(work: () => Promise<T>): Promise<Result<T, unknown>>;
declare const body: { cancel(): Promise<void>; flush(): Promise<void> };

export async function giveUp() {
  await tryAsync(() => body.flush()); // report
  await tryAsync(() => body.cancel());
}
