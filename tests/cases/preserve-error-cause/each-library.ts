import { Result as Byethrow } from "@praha/byethrow";
import { Result as Better } from "better-result";
import { Data, Effect, Either } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import type { Either as Purify } from "purify-ts";
import { Result as Typescript } from "typescript-result";
import { z } from "zod";

class Wrapped extends Error {}
class Tagged extends Data.TaggedError("Tagged")<{ id: number; cause?: unknown }> {}
declare const work: () => Promise<number>;

export const fpMapLeft = (r: E.Either<Error, 1>) => pipe(r, E.mapLeft(() => new Wrapped("no"))); // report
export const fpTryCatch = () => TE.tryCatch(work, () => new Wrapped("no")); // report
export const fpBimap = (r: E.Either<Error, 1>) => pipe(r, E.bimap(() => new Wrapped("no"), String)); // report
export const fpFromNullable = (n?: number) => E.fromNullable(new Wrapped("no"))(n);
export const fpFromPredicate = E.fromPredicate((n: number) => n > 0, () => new Wrapped("no"));
export const fpFromOption = E.fromOption(() => new Wrapped("no"));
export const effectTryPromise = () => Effect.tryPromise({ try: work, catch: () => new Tagged({ id: 1 }) }); // report
export const effectKept = () => Effect.tryPromise({ try: work, catch: (cause) => new Tagged({ id: 1, cause }) });
export const effectMapError = (r: Effect.Effect<1, Error>) => r.pipe(Effect.mapError(() => new Wrapped("no"))); // report
export const effectCatchAll = (r: Effect.Effect<1, Error>) => Effect.catchAll(r, () => Effect.fail(new Wrapped("no"))); // report
export const effectFilter = (r: Effect.Effect<number, Error>) => Effect.filterOrFail(r, (n) => n > 0, () => new Wrapped("no"));
export const effectMapLeft = (r: Either.Either<1, Error>) => Either.mapLeft(r, () => new Wrapped("no")); // report
export const purifyMapLeft = (r: Purify<Error, 1>) => r.mapLeft(() => new Wrapped("no")); // report
export const betterTry = () => Better.try({ try: () => 1, catch: () => new Wrapped("no") }); // report
export const byethrowTry = () => Byethrow.try({ try: () => 1, catch: () => new Wrapped("no") }); // report
export const typescriptTry = () => Typescript.try(() => 1, () => new Wrapped("no")); // report
export function zodGuard(input: unknown) { const r = z.string().safeParse(input); if (!r.success) throw new Wrapped("no"); } // report
