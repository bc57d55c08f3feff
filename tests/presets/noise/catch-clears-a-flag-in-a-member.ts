// A `catch` first marks the work as failed, whatever the error.
class NotFound extends Error {}
class Denied extends Error {}
class Busy extends Error {}
/** @throws {NotFound | Denied | Busy} */
declare function read(): string;
export function probe() {
  const outcome = { ok: true, retry: false, missing: false };
  try {
    read();
  } catch (e) {
    outcome.ok = false;
    if (e instanceof Busy) outcome.retry = true;
    if (e instanceof NotFound) outcome.missing = true;
  }
  return outcome;
}
