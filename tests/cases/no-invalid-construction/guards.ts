import assert from "node:assert";
import { err, ok } from "neverthrow";
declare function invariant(condition: unknown, message?: string): asserts condition;
declare const lenient: boolean;
declare function log(value: unknown): void;

class Asserts { constructor(n: number) { assert(n > 0); } } new Asserts(0); // report
class AssertsOk { constructor(n: number) { assert.ok(n > 0); } } new AssertsOk(0); // report
class Invariant { constructor(n: number) { invariant(n > 0, "positive"); } } new Invariant(0); // report
class Modulo { constructor(n: number) { if (n % 2 !== 0) throw new Error(); } } new Modulo(3); // report
class Bits { constructor(n: number) { if ((n & (n - 1)) !== 0) throw new Error(); } } new Bits(6); // report
class Absolute { constructor(n: number) { if (Math.abs(n) > 90) throw new Error(); } } new Absolute(-91); // report
class Finite { constructor(n: number) { if (!Number.isFinite(n)) throw new Error(); } } new Finite(1 / 0); // report
class GlobalNaN { constructor(n: number) { if (isNaN(n)) throw new Error(); } } new GlobalNaN(NaN); // report
class Big { constructor(n: bigint) { if (n < 0n) throw new Error(); } } new Big(-1n); // report
class Includes { constructor(s: string) { if (!s.includes("@")) throw new Error(); } } new Includes("a"); // report
class Starts { constructor(s: string) { if (!s.toLowerCase().startsWith("http")) throw new Error(); } } new Starts(`ftp`); // report
class Split { constructor(s: string) { if (s.split(".").length !== 3) throw new Error(); } } new Split("1.2"); // report
class Match { constructor(s: string) { if (!s.match(/^\d+$/)) throw new Error(); } } new Match("a"); // report
class Exec { constructor(s: string) { const found = /^(\d+)px$/.exec(s); if (!found) throw new Error(); } } new Exec("a"); // report
class StaticPattern { static readonly P = /^[^\s@]+@[^\s@]+\.[^\s@]+$/; constructor(s: string) { if (!StaticPattern.P.test(s)) throw new Error(); } } new StaticPattern("a@b"); // report
class Uuid { constructor(s: string) { if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(s)) throw new Error(); } } new Uuid("123"); // report
class Slug { constructor(s: string) { if (!/^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(s)) throw new Error(); } } new Slug("Hello World"); // report
class Lookahead { constructor(s: string) { if (!/^(?=.*\d).{8,}$/.test(s)) throw new Error(); } } new Lookahead("password"); // report
class BuiltPattern { constructor(s: string) { if (!new RegExp("^a+$").test(s)) throw new Error(); } } new BuiltPattern("b"); // report
const CODES = ["EUR", "USD"] as const;
class Listed { constructor(s: string) { if (!(CODES as readonly string[]).includes(s)) throw new Error(); } } new Listed("XXX"); // report
class InlineList { constructor(s: string) { if (!["a", "b"].includes(s)) throw new Error(); } } new InlineList("c"); // report
class Switch { constructor(s: string) { switch (s) { case "a": break; default: throw new Error(); } } } new Switch("b"); // report
class Field { constructor(readonly n: number) { if (this.n < 0) throw new Error(); } } new Field(-1); // report
class Method { constructor(readonly n: number) { this.check(); } private check() { if (this.n < 0) throw new Error(); } } new Method(-1); // report
class Setter { constructor(n: number) { this.n = n; } set n(n: number) { if (n < 0) throw new Error(); } } new Setter(-1); // report
class Predicate { constructor(n: number) { if (!Predicate.isValid(n)) throw new Error(); } static isValid(n: number) { return n > 0; } } new Predicate(0); // report
class Inherits extends Field {} new Inherits(-1); // report
class Super extends Field { constructor(n: number) { super(n - 10); } } new Super(5); // report
class AfterLogging { constructor(n: number) { log(n); if (n < 0) throw new Error(); } } new AfterLogging(-1); // report
class AfterUnknownGuard { constructor(s: string, n: number) { if (!s) throw new Error(); if (n < 0) throw new Error(); } } new AfterUnknownGuard(String(lenient), -1); // report
class UnknownOr { constructor(n: number) { if (lenient || n < 0) throw new Error(); } } new UnknownOr(-1); // report
class Rest { constructor(...all: number[]) { if (all.length < 2) throw new Error(); } } new Rest(1); // report
class Default { constructor(n = 0) { if (n < 1) throw new Error(); } } new Default(); // report
class Overloaded { constructor(n: number); constructor(n: string); constructor(n: number | string) { if (typeof n === "number" && n < 0) throw new Error(); } } new Overloaded(-1); // report
class Delegates { static of(n: number) { return new Field(n) && new Delegates(); } } Delegates.of(-1); // report
class Returns { static of(n: number) { return n < 0 ? err("negative") : ok(new Returns()); } } Returns.of(-1); // report
class Rejects { static async of(n: number) { if (n < 0) throw new Error(); return new Rejects(); } } void Rejects.of(-1); // report
function createField(n: number) { return new Field(n); } createField(-1); // report
type Even = number & { __brand: "Even" }; function toEven(n: number) { if (n % 2) throw new Error(); return n as Even; } toEven(1); // report
class Fixed extends Field { constructor() { super(-1); } } // report
class Tagged { constructor(/** @minimum 1 @maximum 64 */ readonly n: number) {} } new Tagged(65); // report
class TaggedField {
  /** @pattern ^[a-z]+$ */
  readonly s: string; constructor(s: string) { this.s = s; } } new TaggedField("A"); // report

class EarlyReturn { constructor(n: number) { if (n === -1) return; if (n < 0) throw new Error(); } } new EarlyReturn(-1);
class UnknownReturn { constructor(n: number) { if (lenient) return; if (n < 0) throw new Error(); } } new UnknownReturn(-1);
class UnknownAnd { constructor(n: number) { if (!lenient && n < 0) throw new Error(); } } new UnknownAnd(-1);
class Repairs { constructor(n: number) { n = Math.abs(n); if (n < 0) throw new Error(); } } new Repairs(-1);
class RepairsInLoop { constructor(n: number) { while (n < 0) n += 360; if (n < 0) throw new Error(); } } new RepairsInLoop(-1);
class RepairsInClosure { constructor(n: number) { [1].forEach(() => { n = 1; }); if (n < 0) throw new Error(); } } new RepairsInClosure(-1);
class Fills { constructor(all: number[]) { all.push(1); if (!all.length) throw new Error(); } } new Fills([]);
class Merges { constructor(o: { n?: number }) { Object.assign(o, { n: 1 }); if (!o.n) throw new Error(); } } new Merges({});
class Catches { constructor(n: number) { try { if (n < 0) throw new Error(); } catch { log(n); } } } new Catches(-1);
class Later { check; constructor(n: number) { this.check = () => { if (n < 0) throw new Error(); }; } } new Later(-1);
class AsyncHelper { constructor(n: number) { this.check(n).catch(log); } async check(n: number) { if (n < 0) throw new Error(); } } new AsyncHelper(-1);
class Overrides extends class { constructor(n: number) { this.check(n); } check(n: number) { if (n < 0) throw new Error(); } } { override check() {} } new Overrides(-1);
class Shadowed { constructor(n: number) { { const n = 1; if (n < 0) throw new Error(); } } } new Shadowed(-1);
class TaggedButClamps {
  /** @maximum 1 */
  readonly n: number; constructor(n: number) { this.n = Math.min(1, n); } } new TaggedButClamps(5);
class TaggedInOtherUnit {
  /** @minimum 1000 */
  readonly ms: number; constructor(seconds: number) { this.ms = seconds * 1000; } } new TaggedInOtherUnit(5);
class NotImplemented { static of(): NotImplemented { throw new Error("not implemented"); } } NotImplemented.of();
class Registry { static known: string[] = []; constructor(s: string) { if (!Registry.known.includes(s)) throw new Error(); } } new Registry("a");
class Abstract { constructor(n: number) { if (new.target === Abstract && n < 0) throw new Error(); } } class Concrete extends Abstract {} new Concrete(-1);
export const throughAVariable = (Kind: typeof Field) => new Kind(-1);
