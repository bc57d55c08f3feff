import type { SupabaseClient } from "@supabase/supabase-js";
import { Effect } from "effect";
import type { Result as Oxide } from "oxide.ts";
import type { Result as TsResults } from "ts-results-es";

class Full extends Error { readonly _tag = "Full"; }
declare const db: SupabaseClient;
declare function effect(): Effect.Effect<number, Full>;
declare function oxide(): Oxide<number, Full>;
declare function tsResults(): TsResults<number, Full>;

export function effectBuiltOnOnePath(go: boolean) { const work = effect(); return go ? work : Effect.void; }
export function effectFallback() { return Effect.gen(function* () { const fallback = effect(); if (yield* effect()) return 1; return yield* fallback; }); }
export function oxideConverted() { oxide().ok(); } // report
export function tsResultsToOption() { tsResults().toOption(); } // report
export async function supabaseQueryNeverRun(skip: boolean) { const query = db.from("notes").select(); if (skip) return; return await query; }
