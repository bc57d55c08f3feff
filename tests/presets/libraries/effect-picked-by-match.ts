// A `match` picks an Effect, and nothing runs it.
import { Effect, Option } from "effect";
declare const save: (value: string) => Effect.Effect<void, Error>;
export const sync = (found: Option.Option<string>) =>
  Effect.gen(function* () {
    yield* Effect.log("sync");
    Option.match(found, { onNone: () => Effect.void, onSome: (value) => save(value) }); // report
  });
