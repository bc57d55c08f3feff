// The declared type shows that the error is meant as the value.
import { Data, Effect } from "effect";
class NotFound extends Data.TaggedError("NotFound")<{ id: string }> {}
declare const find: (id: string) => Effect.Effect<number | undefined>;
export const problemOf = (id: string): Effect.Effect<NotFound | undefined> =>
  Effect.gen(function* () {
    if ((yield* find(id)) === undefined) return new NotFound({ id });
    return undefined;
  });
