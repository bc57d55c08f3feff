// `includes` on a list of codes is a test for each.
import type { Result } from "neverthrow";
declare function load(): Result<string, "missing" | "denied" | "timeout">;
export function viaOr() {
  const page = load();
  if (page.isErr()) { if (page.error === "missing" || page.error === "denied") return 404; } // report
  return 200;
}
export function viaIncludes() {
  const page = load();
  if (page.isErr()) { if (["missing", "denied"].includes(page.error)) return 404; } // report
  return 200;
}
