// A `retry` or a `timeout` stands before the step that discards the error.
import { Effect } from "effect";
declare function write(): Promise<number>;
class AppError extends Error {}

export const retried = Effect.tryPromise({ try: write, catch: () => new AppError("down") })
  .pipe(Effect.retry({ times: 2 }), Effect.orElseSucceed(() => 0));
export const timed = Effect.tryPromise({ try: write, catch: () => new AppError("down") })
  .pipe(Effect.timeout(100), Effect.orElseSucceed(() => 0));
