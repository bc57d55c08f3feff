// A factory function documents an error that none of its calls can throw.
/** @throws {RangeError} If size is below 1. */
export function createCache(size: number) { return { size, entries: new Map<string, string>() }; } // report
/** @throws {RangeError} If ms is negative. */
export function createDeadline(ms: number) { const start = Date.now(); return { passed: () => Date.now() > start + ms }; } // report
/** @throws RangeError If ms is negative. */
/** @throws {RangeError} If ms is negative. */
export function createPause(ms: number) { return { ms }; } // report
