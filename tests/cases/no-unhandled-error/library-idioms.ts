import type { Result as Badrap } from "@badrap/result";
import { Result as Byethrow } from "@praha/byethrow";
import type { SupabaseClient } from "@supabase/supabase-js";
import { type } from "arktype";
import { Result as Better } from "better-result";
import { Effect, Either, pipe } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import type { Client } from "openapi-fetch";
import type { Result as Oxide } from "oxide.ts";
import type { Either as Purify, EitherAsync } from "purify-ts";
import type { Result as TrueMyth, Task } from "true-myth";
import type { Result as Typescript } from "typescript-result";
import * as v from "valibot";
import { z } from "zod";

class Full extends Error { readonly _tag = "Full"; }
type Reply<T> = { content: { "application/json": T } };
declare const api: Client<{ "/notes": { get: { responses: { 200: Reply<string[]>; 500: Reply<{ code: number }> } } } }>;
declare const db: SupabaseClient;
declare function badrap(): Badrap<number, Full>;
declare function byethrow(): Byethrow.Result<number, Full>;
declare function better(): Better<number, Full>;
declare function effect(): Effect.Effect<number, Full>;
declare function either(): Either.Either<number, Full>;
declare function fp(): E.Either<Full, number>;
declare function taskEither(): TE.TaskEither<Full, number>;
declare function oxide(): Oxide<number, Full>;
declare function purify(): Purify<Full, number>;
declare function purifyAsync(): EitherAsync<Full, number>;
declare function trueMyth(): TrueMyth<number, Full>;
declare function task(): Task<number, Full>;
declare function typescript(): Typescript<number, Full>;
declare function log(value?: unknown): void;

export function fpMapped() { fpPipe(fp(), E.map(log)); } // report
export function fpMatched() { fpPipe(fp(), E.match(log, log)); }
export function fpLogged() { fpPipe(fp(), E.mapLeft(log)); }
export function fpRenamed() { fpPipe(fp(), E.mapLeft(() => "full")); } // report
export async function taskEitherRun() { await taskEither()(); } // report
export async function taskEitherPiped() { await fpPipe(taskEither(), TE.map(log))(); } // report
export async function taskEitherMatched() { await fpPipe(taskEither(), TE.match(log, log))(); }
export async function taskEitherLogged() { await fpPipe(taskEither(), TE.mapLeft(log))(); }
export function effectPiped() { effect().pipe(Effect.map(log)); } // report
export function effectInGen() { return Effect.gen(function* () { effect(); return yield* effect(); }); } // report
export function effectEitherTested() { return Effect.gen(function* () { return Either.isLeft(yield* Effect.either(effect())); }); }
export function effectForked() { return Effect.gen(function* () { yield* Effect.fork(effect()); }); }
export async function effectExitDropped() { await Effect.runPromiseExit(effect()); } // report
export async function effectRun() { await Effect.runPromise(pipe(effect(), Effect.catchAll(() => Effect.void))); }
export function eitherMapped() { Either.map(either(), log); } // report
export function byethrowMapped() { Byethrow.pipe(byethrow(), Byethrow.map(log)); } // report
export function byethrowInspected() { Byethrow.pipe(byethrow(), Byethrow.inspectError(log)); }
export function badrapMapped() { badrap().map(log); } // report
export function badrapSecondCallback() { badrap().unwrap(log, log); }
export function betterTapped() { better().tap(log); } // report
export function betterGen() { return Better.gen(function* () { yield* better(); return Better.ok(1); }); }
export function oxideMapped() { oxide().map(log); } // report
export function oxideTuple() { const [, value] = oxide().intoTuple(); log(value); } // report
export function purifyIfRight() { purify().ifRight(log); } // report
export function purifyIfLeft() { purify().ifLeft(log).ifRight(log); }
export function purifyBimap() { purify().bimap(log, log); }
export async function purifyRun() { await purifyAsync().run(); } // report
export function trueMythInspected() { trueMyth().inspectErr(log); }
export async function trueMythTask() { await task().map(log); } // report
export async function trueMythTaskLogged() { await task().mapRejected(log); }
export function typescriptOnSuccess() { typescript().onSuccess(log); } // report
export function typescriptOnFailure() { typescript().onFailure(log); }
export function typescriptValue() { log(typescript().value); } // report
export function zodValue(input: unknown) { const { data } = z.string().safeParse(input); return data; } // report
export async function zodAsync(input: unknown) { await z.string().safeParseAsync(input); } // report
export function zodTruthy(input: unknown) { if (z.string().safeParse(input)) log(); } // report
export function valibotOutput(input: unknown) { return v.safeParse(v.string(), input).output; } // report
export function valibotIssues(input: unknown) { return v.safeParse(v.string(), input).issues; }
export function arktypeLength(input: unknown) { return type("string")(input).length; } // report
export async function openapiValue() { const { data } = await api.GET("/notes"); return data; } // report
export async function openapiResponse() { const { data, response } = await api.GET("/notes"); if (!response.ok) return; return data; }
export async function openapiStatus() { const { data, response } = await api.GET("/notes"); if (response.status !== 200) return; return data; }
export async function supabaseNested() { const { data: { user } } = await db.auth.getUser(); return user?.id; } // report
export async function supabaseNestedTested() { const { data: { user } } = await db.auth.getUser(); if (!user) return; return user.id; }
export async function supabaseSignOut() { await db.auth.signOut(); } // report
export async function supabaseCount() { const { count } = await db.from("notes").select("*", { count: "exact" }); return count ?? 0; }
export async function supabaseStorage() { await db.storage.from("a").remove(["b"]); } // report
export function supabasePublicUrl() { const { data } = db.storage.from("a").getPublicUrl("b"); return data.publicUrl; }
export async function supabaseFunction() { await db.functions.invoke("a"); } // report
export async function supabaseQueryBuiltUp(id?: number) { let query = db.from("notes").select(); if (id) query = query.eq("id", id); const { data, error } = await query; if (error) throw error; return data; }
export async function supabaseQueryChangedInPlace(id?: number) { const query = db.from("notes").select(); if (id) query.eq("id", id); return await query; }
export function supabaseThen() { db.from("notes").select().then(({ error }) => log(error)); }
export function supabaseThenValue() { db.from("notes").select().then(({ data }) => log(data)); } // report
