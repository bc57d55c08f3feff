import type { Result } from "neverthrow";

class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
class Timeout extends Error { readonly kind = "timeout"; }
enum Code { Missing, Locked, Full }

export function lastCaseHasNoBreak(r: Result<string, NotFound | Denied | Timeout>) {
  if (r.isOk()) return;
  switch (r.error.kind) { // report
    case "denied":
      console.log("sign in"); // and stay
  }
}
export function enumMembers(r: Result<string, Code>) {
  if (r.isOk()) return;
  switch (r.error) { // report
    case Code.Missing: {
      return 1;
    }
    // More to come.
  }
}
export function chain(r: Result<string, NotFound | Denied | Timeout>) {
  if (r.isOk()) return;
  if (r.error instanceof NotFound) { // report +2
    console.log("create it");
  } else if (r.error instanceof Denied) {
    console.log("sign in");
  }
}
export function quoted(r: Result<string, "a" | 'say "no"' | -1>) {
  if (r.isErr()) switch (r.error) { case "a": return 1; } // report
}
