import type { Effect } from "effect";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import type { Result, ResultAsync } from "neverthrow";
import type { Result as Oxide } from "oxide.ts";
import type { Either } from "purify-ts";

class A extends Error { readonly kind = "a"; }
class B extends Error { readonly kind = "b"; }
class C extends Error { readonly kind = "c"; }
class D extends Error { readonly kind = "d"; }
class F extends Error { readonly kind = "f"; }
class Bare extends Error {}
type Five = A | B | C | D | F;
type Outcome<T, E = Error> = { ok: true; value: T } | { ok: false; error: E };
type Named = Result<1, A | B | C | D | F>;
enum Code { A, B, C, D, E, F }
declare const impl: <T>() => T;
interface Port { load(): Result<1, Error> } // report
abstract class Base { abstract load(): Result<1, string>; } // report

export function anyError(): Result<1, any> { return impl(); } // report: `any`
export function asyncTwin(): ResultAsync<1, Error> { return impl(); } // report
export function effect(): Effect.Effect<1, unknown> { return impl(); } // report
export function taskEither(): TaskEither<Error, 1> { return impl(); } // report
export function oxide(): Oxide<1, string> { return impl(); } // report
export function purify(): Either<string, 1> { return impl(); } // report
export function defaultArgument(): Outcome<1> { return impl(); } // report
export function plainUnion(): number | Error { return impl(); } // report
export function tuple(): [Error, null] | [null, 1] { return impl(); } // report
export function inline(): { ok: true; value: 1 } | { ok: false; error: string } { return impl(); } // report
export function vagueAmongSpecific(): Result<1, A | Error> { return impl(); } // report
export function inArray(): Result<1, Error>[] { return impl(); } // report
export const arrow = (): Result<1, Error> => impl(); // report
export class Getter { get state(): Result<1, Error> { return impl(); } } // report
export function genericValueOnly<T>(value: T): Result<T, Error> { return impl(); } // report
export function fiveInline(): Result<1, A | B | C | D | F> { return impl(); } // report: 5
export function fiveLiterals(): Promise<Result<1, "a" | "b" | "c" | "d" | "e">> { return impl(); } // report: 5
export function fiveBesideValue(): number | A | B | C | D | F { return impl(); } // report: 5
/** @throws {Error} */ // report
export function throwsError() {}
/** @throws {@link Error} */ // report
export function throwsLink() {}
/** @throws {A | string} */ // report
export function throwsString() {}
/** @throws {A | B | C | D | F} */ // report: 5
export function throwsFive() {}

export function fourInline(): Result<1, A | B | C | D> { return impl(); }
export function fourBesideValue(): number | null | A | B | C | D { return impl(); }
export function named(): Result<1, Five> { return impl(); }
export function namedPlusOne(): Result<1, Five | Bare> { return impl(); }
export function namedOutcome(): Named { return impl(); }
export function emptySubclass(): Result<1, Bare> { return impl(); }
export function enumError(): Result<1, Code> { return impl(); }
export function branded(): Result<1, string & { brand: "code" }> { return impl(); }
export function template(): Result<1, `E_${string}`> { return impl(); }
export function errorWithCode(): Result<1, Error & { code: "a" }> { return impl(); }
export function manyValues(): Result<1 | 2 | 3 | 4 | 5, A> { return impl(); }
export function vagueValue(): Result<unknown, A> { return impl(); }
export function cannotFail(): Result<1, never> { return impl(); }
export function constrained<E extends Error>(e: E): Result<1, E> { return impl(); }
export function passThrough<T>(r: Result<T, Error>): Result<T[], Error> { return impl(); }
export function makesAnError(): Error { return impl(); }
export function inferred() { return anyError(); }
export class Adapter implements Port { load(): Result<1, Error> { return impl(); } }
export class PropertyAdapter implements Port { load = (): Result<1, Error> => impl(); }
export class Derived extends Base { load(): Result<1, string> { return impl(); } }
export const literal: Port = { load(): Result<1, Error> { return impl(); } };
export const satisfying = { load: (): Result<1, Error> => impl() } satisfies Port;
export const contextual: Port["load"] = (): Result<1, Error> => impl();
/** @throws when it fails */
export function untyped() {}
/** @throws {TypeError} */
export function builtIn() {}
/** @throws {Unresolved} */
export function unresolved() {}
/**
 * @throws {A} first
 * @throws {B} second
 * @throws {C} third
 * @throws {D} fourth
 * @throws {F} fifth
 */
export function oneTagEach() {}
