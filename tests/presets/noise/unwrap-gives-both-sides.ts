// A home-made `unwrap()` opens the result up, and throws nothing.
type Sides<T, E> = { ok: true; val: T; err?: never } | { ok: false; err: E; val?: never };
declare class Outcome<T, E> {
  isOk(): boolean;
  isErr(): boolean;
  unwrap(): Sides<T, E>;
  unsafeUnwrap(): T;
}
declare function releases(): Outcome<string[], Error>;

export function opened() {
  const { val, err } = releases().unwrap();
  if (err) throw err;
  return val;
}
export const forced = () => releases().unsafeUnwrap(); // report
