// A part of the value gets a name, and is then tested.
import type { SupabaseClient } from "@supabase/supabase-js";

declare const sb: SupabaseClient;
const login = { email: "", password: "" };

export async function token() {
  const { data: { session } } = await sb.auth.refreshSession();
  const token = session?.access_token;
  if (!token) throw new Error("No session");
  return token;
}
export async function signIn() {
  const { data } = await sb.auth.signInWithPassword(login);
  const user = data.user;
  return user ? `Hello, ${user.email}` : "Try again";
}
export async function cast() {
  const { data } = await sb.from("profiles").select().single();
  const profile = data as { id: string } | null;
  if (!profile) throw new Error("No profile");
  return profile;
}
export async function untested() {
  const { data } = await sb.auth.signInWithPassword(login); // report
  const user = data.user;
  return user?.email;
}
