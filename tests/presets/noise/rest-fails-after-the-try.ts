// The `try` returns, so the statement after it is the default.
class NotFound extends Error {}
class Denied extends Error {}
/** @throws {NotFound | Denied} */
declare function load(): Promise<string>;

export async function throwsAfter() {
  try {
    return await load();
  } catch (e) {
    if (e instanceof NotFound) return null;
  }
  throw new Error("could not load");
}
export async function failureAfter() {
  try {
    await load();
    return { ok: true };
  } catch (e) {
    if (e instanceof Denied) return { ok: false, why: "denied" };
  }
  return { ok: false, why: "unknown" };
}
