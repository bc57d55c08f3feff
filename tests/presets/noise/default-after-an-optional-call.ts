// The value gets its default after an optional method call.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const sb: SupabaseClient;
export async function ids() {
  const { data } = await sb.from("posts").select();
  return data?.map((post) => post.id) ?? [];
}
export async function total() {
  const { data } = await sb.from("orders").select();
  return data?.reduce((sum, order) => sum + order.cents, 0) || 0;
}
export async function plain() {
  const { data } = await sb.from("posts").select();
  return (data ?? []).map((post) => post.id);
}
export async function undefaulted() {
  const { data } = await sb.from("posts").select(); // report
  return data?.map((post) => post.id);
}
