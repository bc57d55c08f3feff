import assert from "node:assert";
import { err, ok } from "neverthrow";
class Combined { a?: string; b?: string; setA(a: string) { this.a = a; return this; } setB(b: string) { this.b = b; return this; } build() { if (!this.a || this.b == null) throw new Error(); return [this.a, this.b]; } }
export const combinedGuard = new Combined().setA("a").build(); // report: setB
class OneOf { a?: string; b?: string; text(a: string) { this.a = a; return this; } html(b: string) { this.b = b; return this; } build() { if (!this.a && !this.b) throw new Error(); return [this.a, this.b]; } }
export const neither = new OneOf().build(); // report: html
export const either = new OneOf().html("a").build();
export function eitherByBranch(x: boolean) { const b = new OneOf(); if (x) b.text("a"); else b.html("b"); return b.build(); }
class Exclusive { a?: string; b?: string; text(a: string) { this.a = a; return this; } html(b: string) { this.b = b; return this; } build() { if (this.a && this.b) throw new Error(); return [this.a, this.b]; } }
export const exclusiveIsNotRequired = new Exclusive().build();
class Returns { a?: string; setA(a: string) { this.a = a; return this; } build() { if (this.a === undefined) return err("a"); return ok(this.a); } }
export const returnsErr = new Returns().build(); // report: setA
class ReturnsError { a: string | null = null; setA(a: string) { this.a = a; return this; } build() { return this.a === null ? new Error("a") : { a: this.a }; } }
export const ternaryError = new ReturnsError().build(); // report: setA
class Tagged { a?: string; setA(a: string) { this.a = a; return this; } build(): { ok: true; value: string } | { ok: false; error: string } { if (!this.a) return { ok: false, error: "a" }; return { ok: true, value: this.a }; } }
export const taggedError = new Tagged().build(); // report: setA
class Fallback { a?: string; setA(a: string) { this.a = a; return this; } build() { if (!this.a) return { a: "none" }; return { a: this.a }; } }
export const earlyReturnOfDefault = new Fallback().build();
class Asserts { a?: string; setA(a: string) { this.a = a; return this; } build() { assert(this.a, "a"); return { a: this.a }; } }
export const nodeAssert = new Asserts().build(); // report: setA
class Validates { a?: string; setA(a: string) { this.a = a; return this; } private validate() { if (!this.a) throw new Error(); } build() { this.validate(); return { a: this.a }; } }
export const validateMethod = new Validates().build(); // report: setA
function required<T>(v: T | undefined, name: string): T { if (v === undefined) throw new Error(name); return v; }
class Helper { a?: string; setA(a: string) { this.a = a; return this; } build() { return { a: required(this.a, "a") }; } }
export const helperGuard = new Helper().build(); // report: setA
declare function missing(name: string): never;
class Coalesces { a?: string; setA(a: string) { this.a = a; return this; } build() { return { a: this.a ?? missing("a") }; } }
export const coalescesToNever = new Coalesces().build(); // report: setA
class Nested { private s: { a?: string; b?: number } = {}; a(a: string) { this.s.a = a; return this; } b(b: number) { this.s = { ...this.s, b }; return this; } merge(p: { a?: string; b?: number }) { Object.assign(this.s, p); return this; } build() { const { a, b } = this.s; if (!a) throw new Error(); if (typeof b !== "number") throw new Error(); return { a, b }; } }
export const nestedComplete = new Nested().a("a").b(1).build();
export const merged = new Nested().merge({ a: "a", b: 1 }).build();
class Collects { a?: string; b?: string; setA(a: string) { this.a = a; return this; } setB(b: string) { this.b = b; return this; } build() { const errors: string[] = []; if (!this.a) errors.push("a"); if (!this.b) errors.push("b"); if (errors.length > 0) throw new Error(errors.join()); return [this.a, this.b]; } }
export const collectedErrors = new Collects().setA("a").build(); // report: setB
class NonEmpty { private xs: string[] = []; add(x: string) { this.xs.push(x); return this; } build() { if (this.xs.length === 0) throw new Error(); return this.xs; } }
export const emptyList = new NonEmpty().build(); // report: add
export function filledInLoop(xs: string[]) { const b = new NonEmpty(); for (const x of xs) b.add(x); return b.build(); }
export function filledInCallback(xs: string[]) { const b = new NonEmpty(); xs.forEach((x) => b.add(x)); return b.build(); }
class EmptyString { private a = ""; setA(a: string) { this.a = a; return this; } build() { if (!this.a) throw new Error(); return { a: this.a }; } }
export const emptyStringDefault = new EmptyString().build(); // report: setA
class Defaulted { private a: string | undefined = "x"; setA(a?: string) { this.a = a; return this; } build() { if (!this.a) throw new Error(); return { a: this.a }; } }
export const hasDefault = new Defaulted().build();
class Conditional { private tls = false; private cert?: string; secure() { this.tls = true; return this; } setCert(c: string) { this.cert = c; return this; } build() { if (this.tls && !this.cert) throw new Error(); return { c: this.cert }; } }
export const conditionNotMet = new Conditional().build();
class NestedIf { private mode?: string; private cert?: string; setMode(m: string) { this.mode = m; return this; } setCert(c: string) { this.cert = c; return this; } build() { if (this.mode === "tls") { if (!this.cert) throw new Error(); } return { c: this.cert }; } }
export const otherMode = new NestedIf().setMode("plain").build();
class FillsIn { a?: string; setA(a: string) { this.a = a; return this; } build() { this.a ??= process.env.A; if (!this.a) throw new Error(); return { a: this.a }; } }
export const buildFillsIn = new FillsIn().build();
class FromConstructor { constructor(private a?: string) {} setA(a: string) { this.a = a; return this; } build() { if (!this.a) throw new Error(); return { a: this.a }; } }
export const givenToConstructor = new FromConstructor("a").build();
export const notGivenToConstructor = new FromConstructor().build(); // report: setA
class Presets { a?: string; b?: string; static create() { return new Presets(); } static half() { return new Presets().setA("a"); } static full() { const p = new Presets(); p.a = "a"; p.b = "b"; return p; } setA(a: string) { this.a = a; return this; } setB(b: string) { this.b = b; return this; } reset() { this.a = undefined; this.b = undefined; return this; } clone() { const c = new Presets(); c.a = this.a; c.b = this.b; return c; } build() { if (!this.a) throw new Error(); if (!this.b) throw new Error(); return [this.a, this.b]; } }
export const staticCreate = Presets.create().setB("b").build(); // report: setA
export const halfPreset = Presets.half().build(); // report: setB
export const completedPreset = Presets.half().setB("b").build();
export const fullPreset = Presets.full().build();
export function directWrite() { const b = new Presets().setA("a"); b.b = "b"; return b.build(); }
function addB(b: Presets) { b.setB("b"); }
export function helperSets() { const b = new Presets().setA("a"); addB(b); return b.build(); }
export function closureSets(on: (f: () => void) => void) { const b = new Presets().setA("a"); on(() => b.setB("b")); return b.build(); }
export function exhaustiveSwitch(k: "x" | "y") { const b = new Presets().setA("a"); switch (k) { case "x": b.setB("x"); break; case "y": b.setB("y"); break; } return b.build(); }
export function sameCondition(x: boolean) { const b = new Presets().setA("a"); if (x) b.setB("b"); return x ? b.build() : undefined; }
export function otherBranchNeverReturns(x: boolean) { const b = new Presets().setA("a"); if (x) b.setB("b"); else missing("b"); return b.build(); }
export function setInTryAndCatch(f: () => string) { const b = new Presets().setA("a"); try { b.setB(f()); } catch { b.setB("x"); } return b.build(); }
export function setOnlyInTry(f: () => string) { const b = new Presets().setA("a"); try { b.setB(f()); } catch { console.log("x"); }
  return b.build(); // report: setB
}
export function setThroughAlias() { const b = new Presets(); const c = b.setA("a"); c.setB("b"); return b.build(); }
export function computedSetter(k: "setA" | "setB") { const b = new Presets().setA("a"); b[k]("x"); return b.build(); }
export function ternaryStart(x: boolean) { const b = x ? new Presets().setA("a") : Presets.half(); return b.setB("b").build(); }
export const exportedBuilder = new Presets();
export function finishesExported() { return exportedBuilder.build(); }
export function assertThrows() { assert.throws(() => new Presets().build()); }
class Child extends Presets { c?: string; setC(c: string) { this.c = c; return this; } override build() { if (!this.c) throw new Error(); return [...super.build(), this.c]; } }
export const guardInSuper = new Child().setA("a").setC("c").build(); // report: setB
class PresetChild extends Presets { constructor() { super(); this.setA("a"); } }
export const subclassConstructorSets = new PresetChild().setB("b").build();
class FieldChild extends Presets { override a = "a"; }
export const subclassFieldSets = new FieldChild().setB("b").build();
class Immutable { constructor(private readonly s: { a?: string; b?: string } = {}) {} a(a: string) { return new Immutable({ ...this.s, a }); } b(b: string) { return new Immutable({ ...this.s, b }); } build() { if (!this.s.a || !this.s.b) throw new Error(); return this.s; } }
export const immutableComplete = new Immutable().a("a").b("b").build();
export const immutableMissing = new Immutable().a("a").build(); // report: b
function closure() { let a: string | undefined; const self = { a(v: string) { a = v; return self; }, build() { if (!a) throw new Error(); return { a }; } }; return self; }
export const closureMissing = closure().build(); // report: a
export const closureComplete = closure().a("a").build();
class Async { a?: string; setA(a: string) { this.a = a; return this; } async load() { this.a = await Promise.resolve("a"); return this; } async build() { if (!this.a) return Promise.reject(new Error()); return { a: this.a }; } }
export const rejects = new Async().build(); // report: setA
export async function asyncSetter() { const b = new Async(); await b.load(); return b.build(); }
class Callback { a?: string; setA(a: string) { this.a = a; return this; } apply(f: (b: this) => void) { f(this); return this; } build() { if (!this.a) throw new Error(); return { a: this.a }; } }
export const configuredByCallback = new Callback().apply((b) => b.setA("a")).build();
class Keyed { private s: { a?: string } = {}; set(k: "a", v: string) { this.s[k] = v; return this; } setA(a: string) { this.s.a = a; return this; } build() { if (!this.s.a) throw new Error(); return this.s; } }
export const keyedSetter = new Keyed().set("a", "a").build();
class Positive { a?: string; b?: string; setA(a: string) { this.a = a; return this; } setB(b: string) { this.b = b; return this; } build() { if (this.a && this.b) return [this.a, this.b]; throw new Error(); } }
export const throwsAtTheEnd = new Positive().setA("a").build(); // report: setB
class OptionalChain { a?: string; setA(a: string) { this.a = a; return this; } build() { if (!this.a?.trim()) throw new Error(); return { a: this.a }; } }
export const blankCheck = new OptionalChain().build(); // report: setA
class Argument { a?: string; setA(a: string) { this.a = a; return this; } build(a?: string) { const v = a ?? this.a; if (!v) throw new Error(); return { v }; } }
export const givenToBuild = new Argument().build("a");
class Range { n?: number; setN(n: number) { this.n = n; return this; } build() { if (this.n !== undefined && this.n < 0) throw new Error(); return { n: this.n }; } }
export const checkedOnlyIfSet = new Range().build();
