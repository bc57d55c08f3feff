// `strict` wants `void` on a call that may fail, whatever the code around it says.
// preset: strict
import type { Result } from "neverthrow";

declare function clear(key: string): Result<void, "locked">;

export function signOut() {
  try {
    clear("token"); // report
  } catch {}
  // Best-effort: the cache expires anyway.
  clear("cache"); // report
}
