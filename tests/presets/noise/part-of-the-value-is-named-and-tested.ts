// A part of the value gets a name, and is then tested.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const sb: SupabaseClient;
export async function token() {
  const { data: { session } } = await sb.auth.getSession();
  const token = session?.access_token;
  if (!token) throw new Error("Not signed in");
  return token;
}
export async function requireUser() {
  const { data } = await sb.auth.getUser();
  const user = data.user;
  if (!user) throw new Error("Not signed in");
  return user;
}
export async function authButton() {
  const { data } = await sb.auth.getClaims();
  const user = data?.claims;
  return user ? `Hey, ${user.email}` : "Sign in";
}
export async function cast() {
  const { data } = await sb.from("profiles").select().single();
  const profile = data as { id: string } | null;
  if (!profile) throw new Error("No profile");
  return profile;
}
export async function plain() {
  const { data } = await sb.auth.getSession();
  if (!data.session?.access_token) throw new Error("Not signed in");
  return data.session.access_token;
}
export async function untested() {
  const { data } = await sb.auth.getUser(); // report
  const user = data.user;
  return user?.email;
}
