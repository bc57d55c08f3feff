// Outcomes that are lost in a list, in a `pipe` that runs them, behind `promise` or inside another.
import { Effect, pipe } from "effect";
import type { Result as Myth } from "true-myth";
import type { AsyncResult } from "ts-results-es";

declare const brew: Effect.Effect<void, Error>;
declare function ship(): AsyncResult<number, Error>;
declare function cut(): Myth<number, Error>;
declare function dry(length: number): Myth<void, Error>;
declare function findTags(): Promise<{ data: string[]; error: null } | { data: null; error: Error }>;

export const lists = Effect.gen(function* () {
  yield* Effect.all([Effect.either(brew), Effect.either(brew)]); // report
  yield* Effect.forEach([1, 2], () => Effect.either(brew)); // report
  yield* Effect.forEach([1, 2], () => Effect.either(brew), { discard: true });
  yield* Effect.forEach([1, 2], () => brew.pipe(Effect.tapError(Effect.logError), Effect.either));
  return yield* Effect.all([Effect.either(brew)]);
});

export async function run() {
  await pipe(brew, Effect.either, Effect.runPromise); // report
  await pipe(brew, Effect.tapError(Effect.logError), Effect.either, Effect.runPromise);
  await ship().promise; // report
  return await ship().promise;
}

export const dried = () =>
  cut()
    .map((length) => dry(length)) // report
    .match({ Ok: () => "dry", Err: (error) => error.message });

export async function tags() {
  try {
    return (await findTags()).data ?? []; // report
  } catch (cause) {
    throw new Error("no tags", { cause });
  }
}

export const tagsOrNone = async () => (await findTags()).data ?? [];

class Missing extends Error {
  readonly kind = "missing";
}
class Locked extends Error {
  readonly kind = "locked";
}
declare function open(): { name: string } | Missing | Locked;

export function greet() {
  const page = open();
  if (!(page instanceof Missing)) console.log(page.name); // report: Locked
}

export function handOn() {
  const page = open();
  if (!(page instanceof Missing)) return page;
  return undefined;
}

export function onlyIfMissing() {
  const page = open();
  if (!(page instanceof Missing)) return;
  console.log("missing");
}
