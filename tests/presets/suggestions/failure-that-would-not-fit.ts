// A maker of failures takes a text, or the error to hand on may be missing.
type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
class Bad extends Error { readonly kind = "bad"; }
export const fail = <T>(message: string): Result<T, Bad> => ({ ok: false, error: new Bad(message) });
export function run(x: number): Result<number, Bad> {
  if (x < 0) throw new Bad(); // report
  return { ok: true, value: x };
}

declare function save(): { success: true } | { success: false; error?: Bad };
export function store(): Result<string, Bad> {
  save(); // report
  return { ok: true, value: "" };
}
