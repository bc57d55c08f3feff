// A `match`, an `alt` or a second `catch` throws the new error away, or reads only its message.
import { Effect } from "effect";
import { pipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { ResultAsync } from "neverthrow";
class DialError extends Error {}
declare function dial(): Promise<number>;

export const text = () => ResultAsync.fromPromise(dial(), (thrown) => new DialError(`down: ${thrown}`)).match(String, (problem) => problem.message);
export const alt = pipe(TE.tryCatch(dial, () => new DialError("down")), TE.alt(() => TE.right(0)));
export const matched = Effect.tryPromise({ try: dial, catch: () => new DialError("down") }).pipe(Effect.match({ onFailure: () => 0, onSuccess: (n) => n }));
export const promised = () => dial().catch(() => { throw new DialError("down"); }).catch(() => 0);
