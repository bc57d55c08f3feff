// options: { "allowDefault": false }
import type { Result } from "neverthrow";

class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
class Timeout extends Error { readonly kind = "timeout"; }
type Loaded = Result<string, NotFound | Denied | Timeout>;
declare function assertNever(value: never): never;
declare function find(): number | NotFound | Denied;

export function hiddenByDefault(r: Loaded) { if (r.isErr()) switch (r.error.kind) { case "denied": return 1; default: return 0; } } // report: Timeout
export function hiddenByElse(r: Loaded) { if (r.isOk()) return; if (r.error instanceof NotFound) return 1; else if (r.error instanceof Denied) return 2; else return 3; } // report: Timeout
export function hiddenByTernary(r: Loaded) { return r.match(() => 200, (e) => e instanceof NotFound ? 404 : e instanceof Denied ? 403 : 500); } // report: Timeout
export function neverDefault(r: Loaded) { if (r.isErr()) switch (r.error.kind) { case "denied": case "timeout": case "not-found": return 1; default: assertNever(r.error); } }
export function notToldApart(r: Loaded) { if (r.isErr()) throw r.error; }
export function anyError() { const n = find(); return n instanceof Error ? 0 : n; }
export function notErrors(size: "s" | "m") { switch (size) { case "s": return 1; default: return 0; } }
