class A extends Error { readonly code = "a"; }
class B extends Error { readonly code = "b"; }
class C extends Error {}
/** @throws {A | B} */
declare function both(): number;
/** @throws {A} */
declare function later(): Promise<number>;

/** @throws {C} */
export function byCodeInSwitch() { try { both(); } catch (e) { switch ((e as A | B).code) { case "a": return; default: throw e; } } } // report: `B`
/** @throws {C} */
export function thenByName() { return Promise.resolve().then(both); } // report
/** @throws {C} */
export async function viaNullish(cached?: Promise<number>) { return cached ?? later(); } // report
