import assert from "node:assert";
import { err, ok, okAsync, Result, ResultAsync } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
declare function save(key?: string): Result<number, Full>;
declare function saveLater(key?: string): Promise<Result<number, Full>>;
declare function send(key?: string): ResultAsync<number, Full>;
declare function maybeSave(): Result<number, Full> | undefined;
declare function identity<T>(value: T): T;
declare function logged<T, E>(outcome: Result<T, E>): Result<T, E>;
declare function assertOk<T, E>(outcome: Result<T, E>): asserts outcome;
declare function log(...values: unknown[]): void;
declare function fail(): never;
declare function expect(value: unknown): { toThrow(): void; toThrowError(): void; rejects: { toThrow(): Promise<void> } };
declare const keys: string[];
declare const live: boolean;
declare const cache: Map<string, Result<number, Full>>;
declare const pending: Map<string, Promise<Result<number, Full>>>;

export const exported = save();
export default save();
const readByFunction = save();
export function readsModuleLevel() { return readByFunction.isOk(); }
const exportedLater = save();
export { exportedLater };
export function underscore() { const _outcome = save(); }
export function* yielded() { yield save(); }
export function inObject() { return { outcome: save() }; }
export function shorthand() { const outcome = save(); return { outcome }; }
export function spread() { return [...keys.map(save)]; }
export function pushed(all: Result<number, Full>[]) { all.push(save()); }
export function cached() { cache.set("a", save()); }
export function defaultParameter(outcome = save()) { return outcome; }
export class Field { outcome = save(); }
export function closure() { const outcome = save(); return () => outcome.isOk(); }
export function outerVariable() { let outcome: Result<number, Full> | undefined; keys.forEach((key) => { outcome ??= save(key); }); return outcome; }
export function asserted() { assertOk(save()); }
export function nodeAssert() { assert(save().isOk()); }
export function thrown() { throw save(); }
export function handsBack(outcome: Result<number, Full>) { identity(outcome); logged(outcome); Object.freeze(outcome); }
export function passedToLogger() { logged(save()); }
export function successOnly() { ok(1); okAsync(1); }
export function checkedThenMapped() { const outcome = save(); if (outcome.isErr()) return; outcome.map(log); }
export function containers(all: Result<number, Full>[]) { all.pop(); all.shift(); all.splice(0, 1); all.sort(); cache.get("a"); }
export function cacheLookup() { const hit = cache.get("a"); if (hit) return hit; return save(); }
export function inFlight() { if (pending.get("a")) return true; return false; }
export function lastStepLogs() { save().mapErr(log); }
export function lastStepLogsInBlock() { save().mapErr((error) => { log(error); return error; }); }
export function lastStepThrows() { save().mapErr((error) => { throw error; }); }
export function lastStepAssigns() { let problem; save().mapErr((error) => { problem = error; }); return problem; }
export function errorStepFirst() { save().mapErr(log).map(log); }
export function recovered() { save().orElse((error) => { log(error); return err(error); }); }
export function thenChecks() { saveLater().then((outcome) => { if (outcome.isErr()) log(outcome.error); }); }
export function thenPasses() { saveLater().then(log); }
export function thenIntoResolve() { return new Promise((resolve) => { saveLater().then(resolve); }); }
export async function asyncMatch() { await send().match(log, log); await send().unwrapOr(0); }
export function leavesByThrow() { const outcome = save(); if (live) throw new Full(); return outcome; }
export function leavesByError() { const outcome = save(); if (live) return err(new Full()); return outcome; }
export function leavesByRejection() { const outcome = save(); if (live) return Promise.reject(new Full()); return Promise.resolve(outcome); }
export function leavesByNever() { const outcome = save(); if (live) fail(); else log(outcome); }
export function leavesByExit() { const outcome = save(); if (live) process.exit(1); return outcome; }
export function eitherFailed() { const a = save(); const b = save(); if (a.isErr() || b.isErr()) return undefined; return a.value + b.value; }
export function bothSucceeded() { const a = save(); const b = save(); return a.isOk() && b.isOk(); }
export function firstFailureResponds() { const a = save(); const b = save(); if (a.isErr()) return 400; if (b.isErr()) return 400; return 200; }
export function bothBranches() { let outcome; if (live) outcome = save("a"); else outcome = save("b"); return outcome.isOk(); }
export function retried() { let outcome = save(); while (outcome.isErr()) outcome = save(); }
export function boundedRetry() { let outcome = save(); for (let i = 0; i < 3 && outcome.isErr(); i++) outcome = save(); return outcome; }
export function folded() { let outcome = save(); for (const key of keys) outcome = outcome.andThen(() => save(key)); return outcome; }
export function reduced() { return keys.reduce((all, key) => all.andThen(() => save(key)), save()); }
export function inFinally() { const outcome = save(); try { log(); } finally { log(outcome); } }
export async function afterTry() { let outcome; try { outcome = await saveLater(); } catch { return; } log(outcome); }
export function insideTry() { try { const outcome = save(); log("saved"); return outcome.isOk(); } catch { return false; } }
export function exhaustiveSwitch(mode: "a" | "b") { const outcome = save(); switch (mode) { case "a": return outcome.isOk(); case "b": return outcome.isErr(); } }
export function absentOrChecked() { const outcome = maybeSave(); if (!outcome) return; if (outcome.isErr()) log(); }
export function optionalGuard() { const outcome = maybeSave(); if (outcome?.isErr()) log(); }
export function conditionalCall() { const outcome = live ? save() : undefined; if (outcome && outcome.isErr()) log(); }
export function sameCondition() { let outcome; if (live) outcome = save(); log(); if (live) log(outcome); }
export function eachInLoop() { for (const outcome of keys.map(save)) if (outcome.isErr()) log(); }
export function eachByEntries() { const all = keys.map(save); for (const [i, outcome] of all.entries()) log(i, outcome); }
export function eachByForEach() { keys.map(save).forEach((outcome) => { if (outcome.isErr()) log(); }); }
export function failuresFiltered() { return keys.map(save).filter((outcome) => outcome.isErr()).length; }
export async function startedEarly() { const started = saveLater(); log(); const outcome = await started; return outcome.isOk(); }
export async function allChecked() { const [a, b] = await Promise.all([saveLater(), saveLater()]); if (a.isErr()) return a; return b; }
export async function allWithPlain() { const [a] = await Promise.all([saveLater(), Promise.resolve(1)]); return a.isOk(); }
export function voidedChain() { void save().map(log); void saveLater(); }
export async function voidedAwait() { void (await saveLater()); }
export function voidedVariable() { const outcome = save(); void outcome; }
export function voidedCallback() { keys.forEach((key) => void save(key)); }
export function stringified() { return JSON.stringify(save()); }
export function expectsThrow() { expect(() => save()).toThrow(); expect(() => { save(); }).toThrowError(); }
export function assertsThrow() { assert.throws(() => { save(); }); }
export async function expectsRejection() { await assert.rejects(async () => { await saveLater(); }); await expect(async () => { await saveLater(); }).rejects.toThrow(); }
export function wrapperIsNotACall() { const safe = Result.fromThrowable(JSON.parse, () => new Full()); return safe; }
export function boundIsNotACall() { const bound = save.bind(undefined); if (live) log(bound); }
