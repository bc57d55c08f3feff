// A `NotFoundError` holds only what was asked for, so a more exact name for it loses nothing.
import { Data, Effect } from "effect";

class NotFoundError extends Data.TaggedError("NotFoundError")<{ entity: string; id: string }> {}
class BlobNotFound extends Data.TaggedError("BlobNotFound")<{ id: string; cause: unknown }> {}
class Throttled extends Data.TaggedError("Throttled")<{ retryAfter: number }> {}
class NoMember extends Data.TaggedError("NoMember")<{ id: string }> {}
declare function find(id: string): Effect.Effect<string, NotFoundError | BlobNotFound | Throttled>;

export const member = (id: string) => find(id).pipe(Effect.catchTag("NotFoundError", () => Effect.fail(new NoMember({ id }))));
export const byTags = (id: string) => find(id).pipe(Effect.catchTags({ NotFoundError: () => Effect.fail(new NoMember({ id })) }));
export const dataFirst = (id: string) => Effect.catchTags(find(id), { NotFoundError: () => Effect.fail(new NoMember({ id })) });
export const faultByTags = (id: string) => find(id).pipe(Effect.catchTags({ Throttled: () => Effect.fail(new NoMember({ id })) })); // report
export const caused = (id: string) => find(id).pipe(Effect.catchTag("BlobNotFound", () => Effect.fail(new NoMember({ id })))); // report
export const fault = (id: string) => find(id).pipe(Effect.catchTag("Throttled", () => Effect.fail(new NoMember({ id })))); // report
export const any = (id: string) => find(id).pipe(Effect.mapError(() => new NoMember({ id }))); // report

class Closed extends Data.TaggedError("Closed") {}
declare const opened: Effect.Effect<void, Closed>;
export const bare = opened.pipe(Effect.catchTags({ Closed: () => Effect.fail(new NoMember({ id: "" })) }));
