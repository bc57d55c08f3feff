// A job gives its failure to a retry, and the retry's own result is dropped.
import type { Result } from "neverthrow";
import pRetry from "p-retry";

declare function publish(): Promise<Result<void, Error>>;

export async function announce() {
  await pRetry(() => publish()); // report: rejection
}

export async function announceAll(topics: string[]) {
  await Promise.all(topics.map(() => publish())); // report: `publish()` can fail
}
