// A helper throws if the error slot is set.
import assert from "node:assert";
import type { SupabaseClient } from "@supabase/supabase-js";
declare const db: SupabaseClient;
function throwIfError(error: unknown) { if (error) throw error; }
export async function viaHelper() {
  const { data, error } = await db.from("a").select();
  throwIfError(error);
  return data!;
}
export async function viaAssert() {
  const { data, error } = await db.from("a").select();
  assert.ifError(error);
  return data!;
}
