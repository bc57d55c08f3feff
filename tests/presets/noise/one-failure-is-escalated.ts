// A job throws the one failure that is worth a retry, as its last act.
import type { Result } from "neverthrow";

declare function notify(): Result<void, { code: "unreachable" } | { code: "switched-off" }>;
declare function markSent(): void;

export function job() {
  const sent = notify();
  if (sent.isErr() && sent.error.code === "unreachable") throw sent.error;
}

export function jobThatGoesOn() {
  const sent = notify();
  if (sent.isErr() && sent.error.code === "unreachable") throw sent.error; // report
  markSent();
}
