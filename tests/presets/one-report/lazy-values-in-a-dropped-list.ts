// Work that is never run is one mistake, also in a list.
import type { SupabaseClient } from "@supabase/supabase-js";
import type { Effect } from "effect";
declare const db: SupabaseClient;
declare function job(id: string): Effect.Effect<number, Error>;
export async function run(ids: string[]) {
  ids.forEach((id) => db.from("a").delete().eq("id", id)); // report
  ids.map((id) => db.from("a").delete().eq("id", id)); // report
  ids.map(job); // report
  ids.map((id) => job(id)); // report
  await Promise.all(ids.map((id) => job(id))); // report
}
