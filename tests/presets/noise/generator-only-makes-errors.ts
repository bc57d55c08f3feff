// A generator that returns nothing but errors is there to make one.
import { Data, Effect } from "effect";
class Timeout extends Data.TaggedError("Timeout")<{ cause: Error }> {}
export const toApiError = Effect.fn(function* (cause: Error) {
  yield* Effect.logError(cause);
  if (cause.name === "AbortError") return new Timeout({ cause });
  return new Error("unexpected", { cause });
});
