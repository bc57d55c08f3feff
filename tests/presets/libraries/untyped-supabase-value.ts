// A supabase client without a schema, whose `data` is `any`.
import type { SupabaseClient } from "@supabase/supabase-js";
export async function title(db: SupabaseClient) {
  const { data } = await db.from("todos").select().single(); // report +1
  return data!.title;
}
export async function title2(db: SupabaseClient) {
  const { data } = await db.from("todos").select().single(); // report +1
  return data.title;
}
