import { err, Result } from "neverthrow";

class Wrapped extends Error { static from(cause?: unknown) { return new Wrapped("", { cause }); } }
class Inner extends Error { readonly kind = "inner"; }
class Other extends Error { readonly kind = "other"; }
declare function read(): Result<string, Inner>;
declare function either(): Result<string, Inner | Other>;
declare function pair(): { data: string; error: null } | { data: null; error: Inner };
declare function log(...values: unknown[]): void;

export const plainObject = () => read().mapErr(() => ({ type: "config", message: "no" })); // report
export const oneBranch = () => either().mapErr((e) => e instanceof Inner ? e : new Wrapped("no")); // report
export function afterSuccessReturned() { const r = read(); if (r.isOk()) return r; return err(new Wrapped("no")); } // report
export function guardErrorOrNoData() { const { data, error } = pair(); if (error || !data) throw new Wrapped("no"); return data; } // report
export const loggedByEarlierStep = () => read().orTee(log).mapErr(() => new Wrapped("no"));
