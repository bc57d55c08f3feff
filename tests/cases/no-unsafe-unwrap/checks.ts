import assert from "node:assert";
import { ok, Result } from "neverthrow";
import { z } from "zod";

type Loaded = Result<number, Error>;
declare function load(): Loaded;
declare function loadLater(): Promise<Loaded>;
declare function pair(): { data: string; error: null } | { data: null; error: Error };
declare function tuple(): [Error, null] | [null, string];
declare function fail(): never;
declare function log(...values: unknown[]): void;
declare function expect(value: unknown): { toThrow(): void };
declare class Outcome<T> { isSuccess: boolean; isFailure: boolean; error?: string; value?: T; unwrap(): T; getOrThrow(): T }
declare function outcome(): Outcome<number>;

export async function awaited() { return (await loadLater())._unsafeUnwrap(); } // report
export function optional(r?: Loaded) { return r?._unsafeUnwrap(); } // report
export function wrongBranch(r: Loaded) { if (r.isErr()) return r._unsafeUnwrap(); } // report
export function guardDoesNotLeave(r: Loaded) { if (r.isErr()) log(); return r._unsafeUnwrap(); } // report
export function otherChecked(a: Loaded, b: Loaded) { if (a.isOk()) return b._unsafeUnwrap(); } // report
export function reassigned(r: Loaded) { if (r.isErr()) return; r = load(); return r._unsafeUnwrap(); } // report
export function secondCall() { if (load().isOk()) return load()._unsafeUnwrap(); } // report
export function checkedWithOr(r: Loaded, force: boolean) { if (r.isOk() || force) return r._unsafeUnwrap(); } // report
export function inCallback(all: Loaded[]) { return all.map((r) => r._unsafeUnwrap()); } // report
export function chainedAfterCheck(r: Loaded) { if (r.isOk()) return r.andThen(load)._unsafeUnwrap(); } // report
export function destructured() { const { data } = pair(); return data!.length; } // report
export function tupleSlot() { const [, value] = tuple(); return value!; } // report
export function tupleIndex() { return tuple()[1]!; } // report
export function homeMade() { return outcome().unwrap(); } // report
export function homeMadeSlot() { return outcome().value!; } // report
export function homeMadeGetOrThrow() { return outcome().getOrThrow(); } // report

export function earlyReturn(r: Loaded) { if (r.isErr()) return; return r._unsafeUnwrap(); }
export function negatedGuard(r: Loaded) { if (!r.isOk()) fail(); return r._unsafeUnwrap(); }
export function shortCircuit(r: Loaded) { return r.isOk() && r._unsafeUnwrap(); }
export function asserted(r: Loaded) { assert(r.isOk()); return r._unsafeUnwrap(); }
export function inLoop(all: Loaded[]) { for (const r of all) { if (r.isErr()) continue; log(r._unsafeUnwrap()); } }
export function bothChecked(a: Loaded, b: Loaded) { if (a.isErr() || b.isErr()) return; return a._unsafeUnwrap() + b._unsafeUnwrap(); }
export function errorSideChecked(r: Loaded) { if (r.isErr()) return r._unsafeUnwrapErr(); }
export function cannotFail() { return ok(1)._unsafeUnwrap(); }
export function recovered(r: Loaded) { return r.orElse(() => ok(0))._unsafeUnwrap(); }
export function filtered(all: Loaded[]) { return all.filter((r) => r.isOk()).map((r) => r._unsafeUnwrap()); }
export function filteredHomeMade(all: Outcome<number>[]) { return all.filter((r) => r.isSuccess).map((r) => r.unwrap()); }
export function noneFailed(all: Loaded[]) { if (all.some((r) => r.isErr())) return; return all.map((r) => r._unsafeUnwrap()); }
export function combinedFirst(a: Loaded, b: Loaded) { if (Result.combine([a, b]).isErr()) return; return a._unsafeUnwrap(); }
export function flagChecked() { const r = outcome(); if (r.isFailure) return; return r.unwrap() + r.value!; }
export function flagCompared() { const r = outcome(); if (r.isSuccess === false) return; return r.unwrap(); }
export function flagAliased() { const r = outcome(); const failed = r.isFailure; if (failed) return; return r.unwrap(); }
export function closureAfterCheck() { const r = outcome(); if (r.isFailure) return; return () => r.unwrap(); }
export class InField { r = outcome(); get() { return this.r.isSuccess ? this.r.unwrap() : 0; } }
export function errorChecked() { const { data, error } = pair(); if (error) throw error; return data!; }
export function letErrorChecked() { let [error, value] = tuple(); if (error !== null) return; log(value!); [error, value] = tuple(); }
export function zodChecked(input: unknown) { const parsed = z.string().safeParse(input); if (parsed.error) return; return parsed.data!; }
export function otherAssertion(map: Map<string, Loaded>) { return map.get("a")!; }
export function expectedToThrow() { expect(() => load()._unsafeUnwrap()).toThrow(); }
