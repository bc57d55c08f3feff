// A guard refuses the caller in plain words, and gives no detail on purpose.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const sb: SupabaseClient;
export async function requireUser() {
  const { data: { user }, error } = await sb.auth.getUser();
  if (error || !user) throw new Error("Not authenticated");
  return user;
}
export async function signIn(email: string, password: string) {
  const { error } = await sb.auth.signInWithPassword({ email, password });
  if (error) throw new Error("Invalid email or password");
}
export async function signOut() {
  const { error } = await sb.auth.signOut();
  if (error) throw new Error("Could not sign out"); // report
}
