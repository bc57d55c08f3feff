// `map` where `flatMap` was meant, and a later step, a declared type or a finalizer ignores the value.
import { Effect } from "effect";
import { pipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import type { ResultAsync } from "neverthrow";

declare const save: (key: string) => TE.TaskEither<Error, void>;
declare const put: (key: string) => Effect.Effect<void, Error>;
declare const release: (key: string) => Effect.Effect<void>;
declare function store(key: string): ResultAsync<void, Error>;

export const replaced = () =>
  pipe(
    save("a"),
    TE.map(() => save("b")), // report
    TE.map(() => "ok"),
  );

export const joined = () =>
  pipe(
    save("a"),
    TE.map(() => save("b")),
    TE.flatten,
  );

export async function onlyItsSide() {
  const saved = await pipe(
    save("a"),
    TE.map(() => save("b")), // report
  )();
  if (saved._tag === "Left") throw saved.left;
}

export const renamed = () =>
  put("a").pipe(
    Effect.map(() => put("b")), // report
    Effect.as("ok"),
  );

export const declared = (): Effect.Effect<void, Error> => put("a").pipe(Effect.map(() => put("b"))); // report

export const leaks = Effect.acquireRelease(put("a"), () => Effect.sync(() => release("a"))); // report

export const handsOut = Effect.acquireRelease(
  Effect.sync(() => release("a")),
  (close) => close,
);

export const chained = () =>
  store("a")
    .map(() => store("b")) // report
    .map(() => "ok");

export const disposer = (): Effect.Effect<Effect.Effect<void>, Error> =>
  Effect.gen(function* () {
    yield* put("a");
    return release("a");
  });

export const loader = (ttl: number) =>
  Effect.gen(function* () {
    if (ttl === 0) return Effect.suspend(() => Effect.succeed(1));
    return yield* Effect.cachedWithTTL(Effect.succeed(1), ttl);
  });
