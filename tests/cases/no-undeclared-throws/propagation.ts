// options: { "check": "all" }
import { AssertionError } from "node:assert";
import { Result, ResultAsync } from "neverthrow";

class Base extends Error {}
class A extends Base { readonly code = "a"; }
class B extends Base { readonly code = "b"; }
class Bug extends TypeError {}
/** @throws {A | B} */
declare function both(): number;
/** @throws {A} */
declare function one(value?: unknown): number;
/** @throws {A} */
declare function later(value?: unknown): Promise<number>;
/** @throws {A | B} */
declare function bothLater(): Promise<number>;
/** @throws when it feels like it */
declare function untyped(): void;
/** @throws {RangeError} */
declare function buggy(): void;
declare function makeA(): A;
declare function isA(error: unknown): error is A;
declare function log(...values: unknown[]): void;
declare function expect(value: unknown): { toThrow(): void };
declare const items: number[];

export function fromFactory() { throw makeA(); } // report: `A`
export function fromVariable() { const error = new A(); throw error; } // report: `A`
export function conditional(n: number) { throw n ? new A() : new B(); } // report: `A | B`
export function rethrowAll() { try { one(); } catch (e) { log(e); throw e; } } // report: `A`
export function onlyFinally() { try { one(); } finally { log(); } } // report
export function inCatch() { try { log(); } catch { one(); } } // report
export function inFinally() { try { log(); } catch { log(); } finally { one(); } } // report
export function partial() { try { both(); } catch (e) { if (e instanceof A) return; throw e; } } // report: `B`
export function partialNegated() { try { both(); } catch (e) { if (!(e instanceof A)) throw e; } } // report: `B`
export function partialElse() { try { both(); } catch (e) { if (e instanceof A) log(); else throw e; } } // report: `B`
export function partialByPredicate() { try { both(); } catch (e) { if (isA(e)) return; throw e; } } // report: `B`
export function rethrowsOne() { try { both(); } catch (e) { if (e instanceof A) throw e; } } // report: `A`
export function caughtOnlySometimes(n: number) { try { one(); } catch (e) { if (e instanceof A && n) return; throw e; } } // report: `A`
export function rethrowCast() { try { one(); } catch (e) { throw e as Error; } } // report: `A`
export function translated() { try { one(); } catch (cause) { throw new B("", { cause }); } } // report: `B`
export function returnedPromise() { return later(); } // report
export function rejected() { return Promise.reject(new A()); } // report
export function executorThrows() { return new Promise(() => { throw new A(); }); } // report
export function thenOnly() { return later().then(log); } // report
export function finallyOnly() { return later().finally(log); } // report
export function thenThrows() { return Promise.resolve().then(() => one()); } // report
export function catchRethrows() { return bothLater().catch((e) => { if (e instanceof A) return 0; throw e; }); } // report: `B`
export function catchRejects() { return later().catch((e) => Promise.reject(e)); } // report: `A`
export function afterCatch() { return Promise.resolve().catch(log).then(() => one()); } // report
export async function allAwaited() { await Promise.all(items.map((item) => later(item))); } // report
export async function allOfAsync() { await Promise.all(items.map(async (item) => { await later(item); })); } // report
export function callbackNow() { items.forEach((item) => one(item)); } // report
export function callbackByName() { return items.map(one); } // report
export function invokedNow() { (() => one())(); } // report
export function callbackLater() { try { setTimeout(() => one(), 1); } catch { log(); } } // report
export function defaultArgument(n = one()) { return n; } // report
export function* generator() { yield one(); } // report

export function allByBase() { try { both(); } catch (e) { if (e instanceof Base) return; throw e; } }
export function allByOr() { try { both(); } catch (e) { if (e instanceof A || e instanceof B) return; throw e; } }
export function allByError() { try { both(); } catch (e) { if (e instanceof Error) return; throw e; } }
export function byCode() { try { one(); } catch (e) { if ((e as A).code === "a") return; throw e; } }
export function bySwitchTrue() { try { one(); } catch (e) { switch (true) { case e instanceof A: return; default: throw e; } } }
export function nested() { try { try { one(); } finally { log(); } } catch { log(); } }
export function localThrow() { try { throw new A(); } catch { log(); } }
export function finallyReturns() { try { one(); } finally { return 0; } }
export async function awaitedInTry() { try { return await later(); } catch { return 0; } }
export async function startedBeforeTry() { const pending = later(); try { await pending; } catch { log(); } }
export async function allInTry() { try { await Promise.all(items.map((item) => later(item))); } catch { log(); } }
export function secondThenArgument() { return later().then(log, log); }
export function catchAtEnd() { return later().then(() => one()).finally(log).catch(log); }
export function catchOnVariable() { const pending = later(); return pending.catch(log); }
export function settled() { return Promise.allSettled([later(), ...items.map((item) => later(item))]); }
export function callbackInTry() { try { items.forEach((item) => one(item)); } catch { log(); } }
export function wrappedPromise() { return ResultAsync.fromPromise(later(), (e) => e); }
export function wrappedThrowable() { return Result.fromThrowable(() => one(), (e) => e)(); }
export function expected() { expect(() => one()).toThrow(); }
export function untypedTag() { untyped(); }
export function uncheckedCallee() { buggy(); }
export function bugs(n: number) { if (n) throw new TypeError(); if (n > 1) throw new AssertionError({}); throw new Error("unreachable"); }
export function subclassOfBug() { throw new Bug(); }
export function unknownValue(e: unknown) { throw e; }
export function anyValue(e: any) { throw e; }
export function typeParameter<E>(e: E) { throw e; }
export function onlyMentioned() { return one; }
