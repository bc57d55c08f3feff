class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
enum Code { Missing, Locked, Full }
type Outcome<E> = { ok: true; value: string } | { ok: false; error: E };
declare function literal(): Outcome<"empty" | "long" | "taken">;
declare function coded(): Outcome<{ code: Code; detail: string }>;
declare function enumerated(): Outcome<Code>;
declare function tagged(): Outcome<{ type: "a" } | { type: "b" } | { type: "c" }>;
declare function flat(): { ok: true; value: string } | { ok: false; error: "a" } | { ok: false; error: "b" } | { ok: false; error: "c" };
declare function count(): number | NotFound | Denied;
declare function log(...values: unknown[]): void;

export function literalSwitch() { const r = literal(); if (!r.ok) switch (r.error) { case "empty": log(1); break; case "long": log(2); } } // report: taken
export function literalChain() { const r = literal(); if (r.ok) return; if (r.error === "empty") log(1); else if (r.error === "long") log(2); } // report: taken
export function reversedOperands() { const r = literal(); if (r.ok) return; if ("empty" === r.error) log(1); else if ("long" === r.error) log(2); } // report: taken
export function enumCode() { const r = coded(); if (!r.ok) switch (r.error.code) { case Code.Missing: return 1; case Code.Locked: return 2; } } // report: Full
export function enumError() { const r = enumerated(); if (!r.ok) switch (r.error) { case Code.Missing: return 1; case Code.Locked: return 2; } } // report: Full
export function plainObjects() { const r = tagged(); if (!r.ok) switch (r.error.type) { case "a": return 1; case "b": return 2; } } // report
export function failureMembers() { const r = flat(); if (!r.ok) switch (r.error) { case "a": return 1; case "b": return 2; } } // report
export function valueInterpolated() { const n = count(); if (n instanceof NotFound) return ""; return `${n} items`; } // report: Denied
