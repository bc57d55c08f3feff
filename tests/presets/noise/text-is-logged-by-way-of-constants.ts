// The original's text reaches the log through two local constants.
import { ResultAsync } from "neverthrow";

class StoreError extends Error {}
declare function flush(): Promise<void>;

export const flushed = () =>
  ResultAsync.fromPromise(flush(), (thrown) => {
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    const line = `flush went wrong: ${reason}`;
    console.error(line);
    return new StoreError("could not save");
  });
