// A reply whose error is tested for one code out of any number, or whose `count` alone is used.
import type { SupabaseClient } from "@supabase/supabase-js";

declare const db: SupabaseClient;

export async function subscribe(email: string) {
  const { error } = await db.from("readers").insert({ email }); // report: only some codes
  if (error?.code === "23505") return "known";
  return "added";
}

export async function rename(name: string) {
  const reply = await db.from("readers").update({ name }); // report
  if (reply.error && reply.error.code === "23505") throw new Error("taken", { cause: reply.error });
  if (reply.error?.code === "42501") return false;
  return true;
}

export async function restIsThrown(email: string) {
  const { error } = await db.from("readers").insert({ email });
  if (error?.code === "23505") return "known";
  if (error) throw error;
  return "added";
}

export async function oneCodeIsLetThrough() {
  const { data, error } = await db.from("readers").select().single();
  if (error && error.code !== "PGRST116") throw error;
  return data;
}

export async function valueIsTested() {
  const { data, error } = await db.from("readers").select().single();
  if (error?.code === "PGRST116") return "none";
  return data ? "found" : "failed";
}

export async function page() {
  const { data, count } = await db.from("readers").select("*", { count: "exact" }); // report
  return { rows: data, total: count };
}

export async function total() {
  const { count } = await db.from("readers").select("*", { count: "exact", head: true });
  return count ?? 0;
}

export async function everyPage(take: (rows: unknown[]) => boolean) {
  const query = db.from("readers").select().order("id");
  for (let from = 0; ; from += 100) {
    const { data } = await query.range(from, from + 99).throwOnError();
    if (!take(data)) return;
  }
}
