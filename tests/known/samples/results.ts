// Steps of result libraries that the usual names do not cover. steps.test.ts runs every one.
import { Result as Byethrow } from "@praha/byethrow";
import type { Result as Better } from "better-result";
import { Effect } from "effect";
import { Effect as Effect4 } from "effect-4";
import { tryFn } from "errore";
import { pipe } from "fp-ts/lib/function.js";
import * as Task from "fp-ts/lib/Task.js";
import * as TaskEither from "fp-ts/lib/TaskEither.js";
import type { Result as Neverthrow } from "neverthrow";
import type { Result as Plain } from "option-t/plain_result";
import { Result as Operators } from "option-t/plain_result/namespace";
import { mapErrForResult } from "option-t/plain_result/map_err";
import type { Result as Oxide } from "oxide.ts";
import type { Either } from "purify-ts";
import { safe } from "true-myth/result";
import { safelyTryOrElse } from "true-myth/task";
import type { Result as Es } from "ts-results-es";
import type { Result as Typed } from "typescript-result";

class Wrapped extends Error {}
declare function parse(): number;

export const effects = (three: Effect.Effect<number, Error>, four: Effect4.Effect<number, Error>) => [
  three.pipe(Effect.catchAllCause(() => Effect.fail(new Wrapped("lost")))), // report
  four.pipe(Effect4.catchCause(() => Effect4.fail(new Wrapped("lost")))), // report
  four.pipe(Effect4.catch((cause) => Effect4.fail(new Wrapped("kept", { cause })))),
];

class Tagged extends Error {
  readonly _tag = "Tagged";
  readonly attempts: number = 0;
}

export const named = (three: Effect.Effect<number, Tagged>, task: TaskEither.TaskEither<Error, number>) => [
  three.pipe(Effect.catchTags({ Tagged: () => Effect.fail(new Wrapped("lost")) })), // report
  three.pipe(Effect.catchTags({ Tagged: (cause) => Effect.fail(new Wrapped("kept", { cause })) })),
  three.pipe(Effect.orElse(() => Effect.fail(new Wrapped("given nothing")))),
  pipe(task, TaskEither.orLeft(() => async () => new Wrapped("lost"))), // report
  pipe(task, TaskEither.orLeft(() => Task.of(new Wrapped("lost")))), // report
  pipe(task, TaskEither.orElse(() => TaskEither.left(new Wrapped("lost")))), // report
  pipe(task, TaskEither.orElse((cause) => TaskEither.left(new Wrapped("kept", { cause })))),
  pipe(task, TaskEither.orLeft((cause) => async () => new Wrapped("kept", { cause }))),
];

export const exposed = (save: () => Effect4.Effect<number, Error>) =>
  Effect4.gen(function* () {
    yield* Effect4.result(save()); // report
    return (yield* Effect4.result(save()))._tag === "Success";
  });

export const causes = (plain: Plain<number, Error>, typed: Typed<number, Error>) => [
  Operators.mapErrAsync(plain, async () => new Wrapped("lost")), // report
  safelyTryOrElse(() => new Wrapped("lost"), async () => 1), // report
  mapErrForResult(plain, () => new Wrapped("lost")), // report
  mapErrForResult(plain, (cause) => new Wrapped("kept", { cause })),
  safe(parse, () => new Wrapped("lost")), // report
  safe(parse, (cause) => new Wrapped("kept", { cause })),
  typed.mapCatching(parse, () => new Wrapped("lost")), // report
  Byethrow.fn({ try: parse, catch: () => new Wrapped("lost") }), // report
  Byethrow.fn({ try: parse, catch: (cause) => new Wrapped("kept", { cause }) }),
  tryFn({ try: parse, catch: () => new Wrapped("lost") }), // report
  tryFn({ try: parse, catch: (cause) => new Wrapped("kept", { cause }) }),
];

export const sideEffects = (save: () => Neverthrow<number, Error>) => [
  save().andTee(() => save()), // report
  save().orTee(() => save()), // report
  save().andThrough(() => save()),
];

export function answers(oxide: () => Oxide<number, Error>, purify: () => Either<Error, number>) {
  oxide().ok(); // report
  oxide().intoTuple(); // report
  purify().leftToMaybe(); // report
  return [oxide().intoTuple(), purify().swap().unsafeCoerce()];
}

export async function tasks(save: () => TaskEither.TaskEither<Error, number>) {
  await pipe(save(), TaskEither.chainFirst(save))(); // report
  await pipe(save(), TaskEither.orElseFirstIOK((error) => () => console.error(error)))();
}

export async function sides(better: () => Better<number, Error>, es: () => Es<number, Error>) {
  await better().tapAsync(async (value) => console.log(value)); // report
  await better().tapBothAsync({ ok: async () => {}, err: async (error) => console.error(error) });
  await es().toAsyncResult(); // report
}
