// One error of a `T | A | B` is tested, and a cast passes the other off as the value.
class Missing extends Error {
  readonly kind = "missing";
}
class Locked extends Error {
  readonly kind = "locked";
}
interface Page {
  readonly id: string;
}
declare function open(): Page | Missing | Locked;

export function shown() {
  const page = open();
  if (page instanceof Missing) return null; // report: Locked
  return page as Page;
}

export function handedOn() {
  const page = open();
  if (page instanceof Missing) return null;
  return page as Page | Error;
}
