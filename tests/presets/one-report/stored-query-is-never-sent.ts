// A query that is put together in steps and never sent is one mistake.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const db: SupabaseClient;
export function chained(id: string) {
  const query = db.from("a").delete().eq("id", id); // report
}
export function inSteps(id: string) {
  const query = db.from("a").delete(); // report
  query.eq("id", id);
}
