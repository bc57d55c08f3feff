// A subclass needs no branch after its base, and a code is compared where classes are tested.
import type { Result } from "neverthrow";
class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
class Network extends Error { readonly kind = "network"; }
class Timeout extends Network { readonly seconds = 30; }
export function status(result: Result<string, NotFound | Denied | Network | Timeout>): number {
  if (result.isErr()) {
    if (result.error instanceof NotFound) return 404; // report
    else if (result.error instanceof Denied) return 403;
  }
  return 200;
}
export function late(result: Result<string, NotFound | Denied | "timeout">): number {
  if (result.isErr()) {
    if (result.error instanceof NotFound) return 404; // report
    else if (result.error instanceof Denied) return 403;
  }
  return 200;
}
