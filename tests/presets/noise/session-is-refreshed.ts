// The user is asked for to refresh the session, on some routes only, or where a guest will do.
import type { SupabaseClient } from "@supabase/supabase-js";
declare const sb: SupabaseClient;
export async function updateSession(response: Response) {
  // Refreshes the auth token.
  await sb.auth.getUser();
  return response;
}
export async function guard(path: string) {
  const { data: { user } } = await sb.auth.getUser();
  if (path === "/public") return "next";
  if (!user) return "login";
  return "next";
}
export async function userOrGuest() {
  const { data } = await sb.auth.getUser();
  return data.user;
}
export async function signOut() {
  await sb.auth.signOut(); // report
}
export async function verify(token: string) {
  const { data } = await sb.auth.getUser(token); // report
  return { isValid: true, user: data.user };
}
