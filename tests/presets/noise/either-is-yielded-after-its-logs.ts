// Two errors are logged, and the whole `Either` is then passed on.
import { Effect, Data } from "effect";
class Missing extends Data.TaggedError("Missing") {}
class Denied extends Data.TaggedError("Denied") {}
class Sql extends Data.TaggedError("Sql") {}
declare const find: Effect.Effect<string, Missing | Denied | Sql>;
export const logged = Effect.gen(function* () {
  const outcome = yield* Effect.either(find);
  if (outcome._tag === "Left") {
    if (outcome.left._tag === "Missing") yield* Effect.log("missing");
    if (outcome.left._tag === "Denied") yield* Effect.log("denied");
  }
  return yield* outcome;
});
