// An Effect whose failure has been logged may be run for an Exit that nobody reads.
import { Effect, pipe } from "effect";

declare function parse(isLoose: boolean): Effect.Effect<void, Error>;

export function run() {
  pipe(parse(false), Effect.tapError(Effect.logError), Effect.runSyncExit);
  pipe(parse(false), Effect.orElse(() => parse(true)), Effect.runSyncExit); // report
  pipe(parse(false), Effect.tapError(Effect.logError), Effect.andThen(parse(true)), Effect.runSyncExit); // report
}
