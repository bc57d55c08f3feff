// Outcomes that one decision tests together are all looked at, even if it is cut short.
import type { Result } from "neverthrow";

declare function send(channel: string): Result<void, Error>;
declare const isUrgent: boolean;

export function reachedEither() {
  const mail = send("mail");
  const text = send("text");
  return mail.isOk() || text.isOk();
}

export function nested() {
  const mail = send("mail");
  const text = send("text");
  if (mail.isErr()) {
    if (text.isErr()) throw new AggregateError([mail.error, text.error]);
  }
}

export function onlyWhenUrgent() {
  const mail = send("mail"); // report
  if (isUrgent) {
    if (mail.isErr()) throw mail.error;
  }
}
