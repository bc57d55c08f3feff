import type { Result } from "neverthrow";

class A extends Error { readonly kind = "a"; }
class B extends Error { readonly kind = "b"; }
class C extends Error { readonly kind = "c"; }
declare function log(...values: unknown[]): void;
declare function find(): string | A | B;

export function valueConcatenated() { const s = find(); if (s instanceof A) return ""; return "Hello " + s; } // report: B
export function narrowedByError() { const s = find(); if (s instanceof Error) { switch (s.kind) { case "a": return ""; } } return "ok"; } // report: B
export function alreadyReported(r: Result<1, A | B | C>) { if (r.isErr()) { log("failed"); if (r.error instanceof A) log("try again"); return; } }
