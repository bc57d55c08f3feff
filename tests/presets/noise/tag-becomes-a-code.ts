// An error that takes only a code keeps of a tagged original all that it can.
import { Data, Effect, Schema } from "effect";

class StoreError extends Data.TaggedError("StoreError")<{ cause: unknown }> {}
class Internal extends Schema.TaggedError<Internal>()("Internal", { part: Schema.Literal("store", "mail") }) {}
class Described extends Schema.TaggedError<Described>()("Described", { detail: Schema.String }) {}
declare const remove: Effect.Effect<void, StoreError>;

export const coded = remove.pipe(Effect.catchTag("StoreError", () => Effect.fail(new Internal({ part: "store" }))));
export const worded = remove.pipe(Effect.catchTag("StoreError", () => Effect.fail(new Described({ detail: "store" })))); // report
export const unpicked = remove.pipe(Effect.mapError(() => new Internal({ part: "store" }))); // report
