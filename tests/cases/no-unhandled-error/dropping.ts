import { err, ok, Result, ResultAsync } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
declare function save(key?: string): Result<number, Full>;
declare function saveLater(key?: string): Promise<Result<number, Full>>;
declare function send(key?: string): ResultAsync<number, Full>;
declare function saveAll(): Result<number, Full>[];
declare function saveAllLater(): Promise<readonly Result<number, Full>[]>;
declare function maybeSave(): Result<number, Full> | undefined;
declare function retry<T>(work: () => Promise<T>): Promise<T>;
declare function transaction<T>(work: (id: number) => T): T;
declare function onClick(listener: () => void): void;
declare function log(...values: unknown[]): void;
declare const keys: string[];
declare const live: boolean;
declare const repo: { save: typeof save } | undefined;

export function namesTheError() { save(); } // report: `Full`
export function cast() { save() as unknown; } // report
export function satisfied() { save() satisfies object; } // report
export function nonNull() { maybeSave()!; } // report
export function nullable() { maybeSave(); } // report
export function optionalReceiver() { repo?.save(); } // report
export function afterOr() { live || save(); } // report
export function ternary() { live ? save() : log(); } // report
export function comma() { return save(), 1; } // report
export function immediatelyInvoked() { (() => save())(); } // report
export async function asyncImmediatelyInvoked() { await (async () => save())(); } // report
export function array() { saveAll(); } // report
export async function promisedArray() { await saveAllLater(); } // report
export async function behindGeneric() { await retry(() => saveLater()); } // report
export function behindSyncGeneric() { transaction(() => save()); } // report
export function genericError<E>(run: () => Result<number, E>) { run(); } // report
export async function allOfTuple() { await Promise.all([saveLater(), Promise.resolve(1)]); } // report
export async function raced() { await Promise.race(keys.map(saveLater)); } // report
export function thenIgnores() { saveLater().then(() => log("saved")); } // report
export function thenNeverReads() { saveLater().then((outcome) => log("saved")); } // report
export async function catchIsNotHandling() { await saveLater().catch(log); } // report
export async function finallyIsNotHandling() { await saveLater().finally(log); } // report
export async function returnedFromThen() { await Promise.resolve().then(() => save()); } // report
export function chained() { save().andThen(() => save()); } // report
export function teeOnSuccess() { save().andTee(log); } // report
export async function asyncChain() { await send().andThen(() => send()).map(log); } // report
export function renamedToLiteral() { save().mapErr(() => "full" as const); } // report
export function renamedToMessage() { save().mapErr((error) => error.message); } // report
export function renamedInBlock() { save().mapErr((error) => { return { code: 1, error }; }); } // report
export function recoveredIntoFailure() { save().orElse(() => save("b")); } // report
export function voidCallback() { onClick(() => save()); } // report
export function voidCallbackBlock() { onClick(() => { return save(); }); } // report
export function voidAsyncCallback() { onClick(async () => await saveLater()); } // report
export function voidCallbackByName() { keys.forEach(save); } // report
export function timer() { setTimeout(() => save(), 1); } // report
export function voidVariable() { const listener: () => void = () => save(); return listener; } // report
export function voidProperty(): { run(): void } { return { run: () => save() }; } // report
export function truthy() { if (save()) log("saved"); } // report: truthiness
export function negated() { const outcome = save(); if (!outcome) return; log("saved"); } // report: truthiness
export async function awaitedTruthy() { return (await saveLater()) ? "saved" : "failed"; } // report: truthiness
export function doubleNegated() { return !!save(); } // report
export function comparedWithUndefined() { if (maybeSave() !== undefined) log("saved"); } // report
export function onlyCounted() { const outcomes = keys.map(save); return outcomes.length; } // report
export function lastOfLoop() { let last; for (const key of keys) last = save(key); return last; } // report
export function earlyReturn() { const outcome = save(); if (live) return 0; return outcome.unwrapOr(0); } // report
export function skippedByContinue() { for (const key of keys) { const outcome = save(key); if (key === "") continue; log(outcome); } } // report
export function oneSwitchCase(n: number) { const outcome = save(); switch (n) { case 1: log(outcome); } } // report
export async function promiseOnlyAwaited() { const pending = saveLater(); await pending; } // report
export function mappedButUnread() { const outcome = save(); const doubled = outcome.map((n) => n * 2); } // report
export function mappedStatement() { const outcome = save(); outcome.map(log); } // report
export async function oneOfAllUnread() { const [a, b] = await Promise.all([saveLater("a"), saveLater("b")]); return a.isOk(); } // report
export function forgottenReturn(): Result<number, Full> { if (live) err(new Full()); return ok(1); } // report
export class InConstructor { constructor() { save(); } } // report
export class InStaticBlock { static { save(); } } // report
export function* inGenerator() { save(); yield 1; } // report
export function inFinally() { try { log(); } finally { save(); } } // report
