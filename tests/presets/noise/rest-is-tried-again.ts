// A retry loop leaves on the permanent errors and tries again on the rest.
import type { Result } from "neverthrow";
declare function load(): Result<number, "missing" | "denied" | "timeout">;

export function retry() {
  for (let attempt = 0; attempt < 3; attempt++) {
    const loaded = load();
    if (loaded.isOk()) return loaded.value;
    if (loaded.error === "missing") return 404;
    if (loaded.error === "denied") return 403;
  }
  throw new Error("gave up");
}
export function faulty() {
  const loaded = load();
  if (loaded.isErr()) {
    if (loaded.error === "missing") return 404; // report
    if (loaded.error === "denied") return 403;
  }
  return 200;
}
