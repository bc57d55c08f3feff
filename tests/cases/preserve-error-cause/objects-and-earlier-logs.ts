import { err, ok, ResultAsync, type Result } from "neverthrow";

class Wrapped extends Error { constructor(message?: string, readonly details?: unknown) { super(message); } }
class Inner extends Error { code = "x"; }
type AppError = { type: "db"; message: string; cause?: unknown } | { type: "auth" };
declare function read(): Result<string, Inner>;
declare function pair(): { data: string | null; error: null } | { data: null; error: Inner };
declare function log(...values: unknown[]): void;
declare const work: Promise<string>;

export const objectFromPromise = () => ResultAsync.fromPromise(work, (): AppError => ({ type: "db", message: "no" })); // report
export function objectInGuard(): Result<string, AppError> { const r = read(); if (r.isErr()) return err({ type: "db", message: r.error.message }); return ok(r.value); } // report
export function objectInCatch(): Result<1, AppError> { try { return ok(1); } catch (e) { return err({ type: "db", message: String(e) }); } } // report
export function guardBySwitch(r: { status: "ok"; value: 1 } | { status: "error"; error: Inner }) { switch (r.status) { case "error": throw new Wrapped("no"); } } // report
export function loggedBeforeGuard() { const r = read(); log(r); if (r.isErr()) throw new Wrapped("no"); }
export function loggedInEarlierGuard() { const r = read(); if (r.isErr()) log(r.error); if (r.isErr()) throw new Wrapped("no"); }
export function underscoreInGuard() { const { error: _error } = pair(); if (_error) throw new Wrapped("no"); }
