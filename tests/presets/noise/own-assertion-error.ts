// A project's own assertion error marks a bug, which no caller is meant to handle.
import { err, ok, type Result } from "neverthrow";

class AppAssertionError extends Error {}
class HostUnreachableError extends Error {}
class Refused extends Error {}

export function send(size: number): Result<number, Refused> {
  if (size < 0) throw new AppAssertionError("The size is negative.");
  const bug = new AppAssertionError("The size is no number.");
  if (Number.isNaN(size)) throw bug;
  if (size === 0) throw new HostUnreachableError(); // report
  return size > 9 ? err(new Refused()) : ok(size);
}
