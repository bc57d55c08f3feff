// The first error of several queries is picked with `??`.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const sb: SupabaseClient;
export async function three() {
  const [a, b, c] = await Promise.all([sb.from("a").select(), sb.from("b").select(), sb.from("c").select()]);
  const error = a.error ?? b.error ?? c.error;
  if (error) throw error;
  return [a.data, b.data, c.data];
}
export async function messages() {
  const [a, b] = await Promise.all([sb.from("a").select(), sb.from("b").select()]);
  const message = a.error?.message ?? b.error?.message;
  if (message) return { message };
  return [a.data, b.data];
}
export async function plain() {
  const [a, b, c] = await Promise.all([sb.from("a").select(), sb.from("b").select(), sb.from("c").select()]);
  const error = a.error || b.error || c.error;
  if (error) throw error;
  return [a.data, b.data, c.data];
}
