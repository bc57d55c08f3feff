// A `switch` on the error's constructor.
import type { Result } from "neverthrow";

class Missing extends Error { readonly id = ""; }
class Taken extends Error { readonly by = ""; }
class Denied extends Error { readonly role = ""; }
declare function rename(): Result<string, Missing | Taken | Denied>;

export function statusOf() {
  const renamed = rename();
  if (renamed.isErr()) {
    switch (renamed.error.constructor) { // report: `Denied`
      case Missing: return 404;
      case Taken: return 409;
    }
  }
  return 200;
}
