// A call that never returns ends its path after `&&` or `||` too.
import type { Result } from "neverthrow";

declare function parse(text: string): Result<number, Error>;
declare function fail(text: string): never;
declare function warn(text: string): void;

export function port(text: string) {
  const parsed = parse(text);
  parsed.isOk() || fail("no port");
  return parsed._unsafeUnwrap();
}

export function onlyWarns(text: string) {
  const parsed = parse(text);
  parsed.isOk() || warn("no port");
  return parsed._unsafeUnwrap(); // report
}

export async function read(response: Response) {
  !response.ok && fail(await response.text());
  return response.json();
}
