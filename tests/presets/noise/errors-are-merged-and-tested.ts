// Two errors are merged into one variable, which is tested.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const db: SupabaseClient;
export async function merged() {
  const [a, b] = await Promise.all([db.from("a").select(), db.from("b").select()]);
  const error = a.error ?? b.error;
  if (error) throw error;
  return a.data!;
}
export async function inline() {
  const [a, b] = await Promise.all([db.from("a").select(), db.from("b").select()]);
  if (a.error || b.error) throw a.error ?? b.error;
  return a.data!;
}
