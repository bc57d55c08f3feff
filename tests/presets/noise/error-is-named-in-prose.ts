// A tag names the error, though not as its type.
class Missing extends Error {}
class Refused extends Error {}
/** @throws {Missing} */
declare function get(key: string): string;

/**
 * @throws {Refused} If not allowed.
 * @throws Missing If there is no such key.
 */
export function bare() { return get("a"); }
/**
 * @throws {@link Refused} If not allowed.
 * @throws A {@link Missing} if there is no such key.
 */
export function article() { return get("a"); }
/** @throws {@link Refused} if not allowed, or {@link Missing} if there is no such key. */
export function sentence() { return get("a"); }
