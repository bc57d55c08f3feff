import type { Result as Badrap } from "@badrap/result";
import { Result as Byethrow } from "@praha/byethrow";
import type { SupabaseClient } from "@supabase/supabase-js";
import type { Result as Better } from "better-result";
import { Either, Option, pipe } from "effect";
import { isOk, unwrapOk, expectOk, type Result as OptionT } from "option-t/plain_result";
import type { Option as OxideOption, Result as Oxide } from "oxide.ts";
import type { Either as Purify, Maybe } from "purify-ts";
import type { Result as Typescript } from "typescript-result";

class Full extends Error { readonly kind = "full"; }

export const badrapBare = (r: Badrap<1, Full>) => r.unwrap(); // report
export const badrapOneCallback = (r: Badrap<1, Full>) => r.unwrap(String); // report
export const badrapTwoCallbacks = (r: Badrap<1, Full>) => r.unwrap(String, String);
export const badrapChecked = (r: Badrap<1, Full>) => r.isOk ? r.unwrap() : 0;
export const byethrowDefault = (r: Byethrow.Result<1, Full>) => Byethrow.unwrap(r, 0);
export const byethrowPiped = (r: Byethrow.Result<1, Full>) => Byethrow.pipe(r, Byethrow.unwrap()); // report
export const byethrowPipedDefault = (r: Byethrow.Result<1, Full>) => Byethrow.pipe(r, Byethrow.unwrap(0));
export const betterBare = (r: Better<1, Full>) => r.unwrap(); // report
export const effectPiped = (r: Either.Either<1, Full>) => pipe(r, Either.getOrThrow); // report
export const effectPipeMethod = (r: Either.Either<1, Full>) => r.pipe(Either.getOrThrow); // report
export const effectChecked = (r: Either.Either<1, Full>) => Either.isRight(r) ? Either.getOrThrow(r) : 0;
export const effectOption = (o: Option.Option<1>) => Option.getOrThrow(o);
export const optionT = (r: OptionT<1, Full>) => unwrapOk(r); // report
export const optionTChecked = (r: OptionT<1, Full>) => isOk(r) ? unwrapOk(r) : 0;
export const optionTExplained = (r: OptionT<1, Full>) => expectOk(r, "always set");
export const oxideBare = (r: Oxide<1, Full>) => r.unwrap(); // report
export const oxideChecked = (r: Oxide<1, Full>) => r.isErr() ? r.unwrapErr() : r.unwrap();
export const oxideOption = (o: OxideOption<1>) => o.unwrap();
export const purifyBare = (r: Purify<Full, 1>) => r.unsafeCoerce(); // report
export const purifyChecked = (r: Purify<Full, 1>) => r.isLeft() ? 0 : r.unsafeCoerce();
export const purifyMaybe = (m: Maybe<1>) => m.unsafeCoerce();
export const typescriptBare = (r: Typescript<1, Full>) => r.getOrThrow(); // report
export const typescriptSlot = (r: Typescript<1, Full>) => r.value!; // report
export async function supabaseSlot(db: SupabaseClient) { const { data } = await db.from("a").select(); return data!; } // report
export async function supabaseChecked(db: SupabaseClient) { const { data, error } = await db.from("a").select().maybeSingle(); if (error) throw error; return data!; }
export const reduxThunk = (action: Promise<{ payload: 1 } | { error: Error }> & { unwrap(): Promise<1> }) => action.unwrap();
