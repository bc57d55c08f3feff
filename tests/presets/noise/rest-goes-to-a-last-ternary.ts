// The remaining errors are taken by a final isOk() ternary.
import type { Result } from "neverthrow";
declare function load(): Result<number, "missing" | "denied" | "timeout">;

export function status() {
  const loaded = load();
  if (loaded.isErr() && loaded.error === "missing") return 404;
  if (loaded.isErr() && loaded.error === "denied") return 403;
  return loaded.isOk() ? 200 : 500;
}
export function faulty() {
  const loaded = load();
  if (loaded.isErr() && loaded.error === "missing") return 404; // report
  if (loaded.isErr() && loaded.error === "denied") return 403;
  return 200;
}
