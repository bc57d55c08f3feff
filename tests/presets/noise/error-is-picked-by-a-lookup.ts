// An error is ruled out with `has` on a set, or with `in`.
import type { Result } from "neverthrow";
declare function load(): Result<number, "missing" | "denied" | "timeout">;
class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
declare function find(): { id: number; name: string } | NotFound | Denied;

const RETRYABLE = new Set(["timeout"]);
export function status() {
  const loaded = load();
  if (loaded.isErr()) {
    if (RETRYABLE.has(loaded.error)) return 503;
    if (loaded.error === "missing") return 404;
    if (loaded.error === "denied") return 403;
  }
  return 200;
}
export function name() {
  const user = find();
  if (user instanceof NotFound) return "nobody";
  if ("id" in user) return user.name;
  return "hidden";
}
export function faulty() {
  const user = find();
  if (user instanceof NotFound) return "nobody"; // report
  return user.name;
}
