// A tap inside `runPromiseExit` has acted on the error, and a `pipe` is what its last step is.
import { Cause, Effect, Either } from "effect";
declare const job: Effect.Effect<number, Error>;

export async function run() {
  await Effect.runPromiseExit(job.pipe(Effect.tapErrorCause(Effect.logError)));
}
export function describe(cause: Cause.Cause<string>, brief: boolean) {
  const sorted = cause.pipe(Cause.failureOrCause);
  if (brief) return Either.isLeft(sorted) ? sorted.left : "defect";
  return Cause.pretty(cause);
}
