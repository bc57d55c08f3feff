// A middleware asks for the user only to refresh the session, or needs one on some routes only.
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
