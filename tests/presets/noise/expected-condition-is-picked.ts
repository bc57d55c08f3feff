// An error that is picked as one expected condition, or that can be had again from the input.
import { Data, Effect } from "effect";
import { z } from "zod";

class Taken extends Error {}
class DriverError extends Error {
  code = "";
}
class KeyNotFound extends Data.TaggedError("KeyNotFound") {}
class VaultDown extends Data.TaggedError("VaultDown") {}
declare const insert: Effect.Effect<void, DriverError>;
declare const key: Effect.Effect<string, KeyNotFound>;
declare const secret: Effect.Effect<string, VaultDown>;
declare const untyped: Effect.Effect<string, any>;

const isDuplicate = (error: DriverError) => error.code === "23505";

export const inPlace = insert.pipe(Effect.catchIf((error) => error.code === "23505", () => Effect.fail(new Taken())));
export const named = insert.pipe(Effect.catchIf(isDuplicate, () => Effect.fail(new Taken())));
export const allOthers = insert.pipe(Effect.catchIf((error) => error.code !== "23505", () => Effect.fail(new Taken()))); // report

export const absent = key.pipe(Effect.mapError(() => new Taken("set the key")));
export const broken = secret.pipe(Effect.mapError(() => new Taken("no secret"))); // report
export const empty = untyped.pipe(Effect.catchTags({ NoSuchElementException: () => Effect.fail(new Taken()) }));

const Row = z.object({ id: z.string() });

export function read(stored: unknown) {
  const row = Row.safeParse(stored);
  if (row.success) return row.data;
  throw new Error(`cannot use ${JSON.stringify(stored)}`);
}
