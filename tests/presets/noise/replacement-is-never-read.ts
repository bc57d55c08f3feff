// No reader gets at the new error, so a `cause` on it could reach nobody.
import { Effect, Either } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { Result, ResultAsync } from "neverthrow";

class DialError extends Error {}
declare function dial(): Promise<string>;
declare function read(): string;

export const matched = () =>
  ResultAsync.fromPromise(dial(), () => new DialError("down")).match(
    (tone) => tone,
    () => "silence",
  );

export const defaulted = () =>
  pipe(
    E.tryCatch(read, () => new DialError("down")),
    E.getOrElse(() => "silence"),
  );

export const called = () => Result.fromThrowable(read, () => new DialError("down"))().unwrapOr("");

export async function onlyItsSide() {
  const dialled = await ResultAsync.fromPromise(dial(), () => new DialError("down"));
  return dialled.isOk() ? dialled.value : "silence";
}

export async function thrown() {
  const dialled = await ResultAsync.fromPromise(dial(), () => new DialError("down")); // report
  if (dialled.isErr()) throw dialled.error;
  return dialled.value;
}

export const matchedAndKept = () =>
  ResultAsync.fromPromise(dial(), () => new DialError("down")).match( // report
    (tone) => tone,
    (error) => error,
  );

export const onlyItsText = Effect.gen(function* () {
  const dialled = yield* Effect.tryPromise({ try: dial, catch: (thrown) => new DialError(String(thrown)) }).pipe(Effect.either);
  if (dialled._tag === "Left") yield* Effect.logError(String(dialled.left));
});

export const failedWith = Effect.gen(function* () {
  const dialled = yield* Effect.tryPromise({ try: dial, catch: (thrown) => new DialError(String(thrown)) }).pipe(Effect.either); // report
  if (Either.isLeft(dialled)) yield* Effect.fail(dialled.left);
});
