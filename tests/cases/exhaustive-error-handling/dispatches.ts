import { err, ok, type Result, type ResultAsync } from "neverthrow";

class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
class Timeout extends Error { readonly kind = "timeout"; }
type LoadError = NotFound | Denied | Timeout;
type Outcome<E> = { ok: true; value: string } | { ok: false; error: E };
declare function load(): Result<string, LoadError>;
declare function fetchIt(): ResultAsync<string, LoadError>;
declare function literal(): Outcome<"empty" | "long" | "taken">;
declare function tuple(): [LoadError, null] | [null, string];
declare function pair(): { data: string; error: null } | { data: null; error: LoadError };
declare function find(): { id: number; name: string } | LoadError;
declare function count(): number | NotFound | Denied;
declare function isNotFound(error: unknown): error is NotFound;
declare function log(...values: unknown[]): void;
declare function assertNever(value: never): never;

export function fromTuple() { const [error] = tuple(); if (error) switch (error.kind) { case "denied": return 1; case "timeout": return 2; } } // report: NotFound
export function destructured() { const { error } = pair(); switch (error?.kind) { case "denied": return 1; case "timeout": return 2; } } // report: NotFound
export function aliased() { const r = load(); if (r.isOk()) return; const problem = r.error; switch (problem.kind) { case "denied": return 1; case "timeout": return 2; } } // report: NotFound
export function tagAliased() { const r = load(); if (r.isOk()) return; const { kind } = r.error; switch (kind) { case "denied": return 1; case "timeout": return 2; } } // report
export function earlyReturns() { const r = load(); if (r.isErr()) { if (r.error instanceof NotFound) return 404; if (r.error instanceof Denied) return 403; } return 200; } // report: Timeout
export function guardsWithAnd() { const r = load(); if (r.isErr() && r.error instanceof NotFound) return 404; if (r.isErr() && r.error instanceof Denied) return 403; return 200; } // report: Timeout
export function joinedByOr() { const r = load(); if (r.isErr()) { if (r.error instanceof NotFound || r.error instanceof Denied) return 400; } return 200; } // report: Timeout
export function singleTest() { const r = load(); if (r.isErr()) { if (r.error instanceof NotFound) return 404; } return 200; } // report
export function predicate() { const r = load(); if (r.isOk()) return; if (isNotFound(r.error)) log(1); else if (r.error instanceof Denied) log(2); } // report: Timeout
export function switchTrue() { const r = load(); if (r.isOk()) return; switch (true) { case r.error instanceof NotFound: return 1; case r.error instanceof Denied: return 2; } } // report: Timeout
export function inMatch() { load().match(log, (e) => { switch (e.kind) { case "denied": return log(1); case "timeout": return log(2); } }); } // report: NotFound
export function inAsyncMapErr() { return fetchIt().mapErr((e) => { switch (e.kind) { case "denied": return 1; case "timeout": return 2; } }); } // report: NotFound
export function destructuredParameter() { load().match(log, ({ kind }) => { switch (kind) { case "denied": return log(1); case "timeout": return log(2); } }); } // report
export function outcomeParameter(r: Result<string, LoadError>) { if (r.isErr()) switch (r.error.kind) { case "denied": return 1; case "timeout": return 2; } } // report: NotFound
export function errorParameter(e: LoadError) { switch (e.kind) { case "denied": return 1; case "timeout": return 2; } } // report: NotFound
export function inLoop(all: Result<string, LoadError>[]) { for (const r of all) { if (r.isOk()) continue; switch (r.error.kind) { case "denied": continue; case "timeout": log(); } } } // report: NotFound
export function twoOfThree() { const user = find(); if (user instanceof NotFound) return; if (user instanceof Denied) return; log(user.name); } // report: Timeout
export function valueCast() { const user = find(); if (user instanceof NotFound) return; return (user as { id: number }).id; } // report
export function restNeverUsed() { const user = find(); if (user instanceof NotFound) return 404; return 200; } // report

export function withDefault(e: LoadError) { switch (e.kind) { case "denied": return 1; default: return 0; } }
export function withElse() { const r = load(); if (r.isOk()) return; if (r.error instanceof NotFound) log(1); else log(2); }
export function ternary() { return load().match(() => 200, (e) => e instanceof NotFound ? 404 : e instanceof Denied ? 403 : 500); }
export function fallbackReturn() { const r = load(); if (r.isErr()) { if (r.error instanceof NotFound) return 404; if (r.error instanceof Denied) return 403; return 500; } return 200; }
export function fallbackAfterSwitch() { const r = load(); if (r.isErr()) { switch (r.error.kind) { case "denied": return 403; } return 500; } return 200; }
export function fallbackInCallback() { return load().mapErr((e) => { if (e instanceof NotFound) return 404; return 500; }); }
export function fallbackThrow() { const r = load(); if (r.isErr()) { if (r.error instanceof NotFound) return; throw new Error("cannot load"); } }
export function fallbackAction() { load().match(log, (e) => { if (e instanceof NotFound) { log(404); return; } log(500); }); }
export function restLogged() { const r = load(); if (r.isOk()) return; if (r.error instanceof NotFound) return; log(r.error); }
export function messageLogged() { const r = load(); if (r.isOk()) return; if (r.error instanceof NotFound) return; log(r.error.message); }
export function loggedFirst() { const r = load(); if (r.isOk()) return; log(r.error); if (r.error instanceof Timeout) log("retrying"); }
export function restWrapped() { return load().orElse((e) => { if (e instanceof NotFound) return ok(""); return err(e); }); }
export function negatedTest() { const r = load(); if (r.isErr() && !(r.error instanceof NotFound)) throw r.error; }
export function inequality() { const r = literal(); if (!r.ok && r.error !== "taken") throw new Error(r.error); }
export function laterGuard() { const r = load(); if (r.isErr() && r.error instanceof NotFound) return 404; if (r.isErr()) return 500; return 200; }
export function sharedCases(e: LoadError) { switch (e.kind) { case "denied": case "timeout": return 1; case "not-found": return 2; } }
export function neverCheck(e: LoadError) { switch (e.kind) { case "denied": return 1; case "timeout": return 2; case "not-found": return 3; default: assertNever(e); } }
export function splitAcrossStatements() { const r = load(); if (r.isOk()) return; if (r.error instanceof NotFound) return; log(); switch (r.error.kind) { case "denied": return 1; case "timeout": return 2; } }
export function independentIfs() { const r = load(); if (r.isOk()) return; if (r.error instanceof NotFound) log(1); if (r.error instanceof Denied) log(2); if (r.error instanceof Timeout) log(3); }
export function baseClassCovers() { const user = find(); if (user instanceof NotFound) return; if (user instanceof Error) return; return user.id; }
export function valueRestReturned() { const user = find(); if (user instanceof NotFound) return undefined; return user; }
export function typeofCovers() { const n = count(); if (n instanceof NotFound) return 0; return typeof n === "number" ? n : -1; }
export function asPredicate(e: LoadError) { return e.kind === "timeout" || e.kind === "denied"; }
export function predicateByIf(e: LoadError) { if (e instanceof Timeout) return true; return false; }
export function lookupTable(e: LoadError) { return { "not-found": 404, denied: 403, timeout: 504 }[e.kind]; }
export function presetFallback() { const r = load(); if (r.isOk()) return 200; let status = 500; if (r.error instanceof NotFound) status = 404; else if (r.error instanceof Denied) status = 403; return status; }
export function retryLoop() { for (;;) { const r = load(); if (r.isErr() && r.error instanceof Timeout) continue; return r; } }
export function caughtUnknown() { try { log(); } catch (e) { if (e instanceof NotFound) log(1); else if (e instanceof Denied) log(2); } }
export function valueUnion(r: Result<"s" | "m" | "l", LoadError>) { if (r.isOk()) switch (r.value) { case "s": return 1; case "m": return 2; } }
export function events(e: { type: "open" } | { type: "close" } | { type: "error"; error: Error }) { switch (e.type) { case "open": return 1; case "close": return 2; } }
export function openEnded(r: Outcome<{ code: string }>) { if (!r.ok) switch (r.error.code) { case "a": return 1; case "b": return 2; } }
export function genericError<E extends LoadError>(r: Outcome<E>) { if (!r.ok) switch (r.error.kind) { case "denied": return 1; default: throw r.error; } }
