// options: { "check": "all" }
class Base extends Error {}
class A extends Base { readonly code = "a"; }
/** @throws {A} */
declare function one(value?: unknown): number;
/** @throws {A} */
declare function later(value?: unknown): Promise<number>;

export function executorRejects() { return new Promise((_resolve, reject) => reject(new A())); } // report
export async function awaitedOutsideTry() { let pending; try { pending = later(); } catch { return; } await pending; } // report
export function allByAlias() { try { one(); } catch (e) { const expected = e instanceof A; if (!expected) throw e; } }
