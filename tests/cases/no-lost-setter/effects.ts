import type { Kysely } from "kysely";
import type { Knex } from "knex";
import type { Factory } from "fishery";
import { createHash } from "node:crypto";
import { DocumentBuilder } from "@nestjs/swagger";
class B {
  private n = 0; private m = 0; private tags: string[] = []; private h: Record<string, string> = {}; private text = "";
  static preset() { return new B().max(5); }
  max(n: number) { this.n = n; return this; }
  min(m: number) { this.m = m; return this; }
  range(m: number, n: number) { return this.min(m).max(n); }
  defaults() { this.n = 10; this.m = 1; return this; }
  double() { this.n *= 2; return this; }
  setTags(t: string[]) { this.tags = t; return this; }
  tag(t: string) { this.tags = [...this.tags, t]; return this; }
  header(k: string, v: string) { this.h[k] = v; return this; }
  append(t: string) { this.text += t; return this; }
  maybeMax(n?: number) { if (n !== undefined) this.n = n; return this; }
  orMax(n?: number) { this.n = n ?? this.n; return this; }
  peek() { return this.n; }
  get current() { return this.n; }
  clone() { return new B().range(this.m, this.n); }
  build() { return { n: this.n, m: this.m, tags: this.tags, h: this.h, text: this.text }; }
}
export function statements() { const b = new B();
  b.max(1); // report +1
  b.max(2);
  return b.build(); }
export function bothBranches(x: boolean) { const b = new B();
  b.max(1); // report +1
  if (x) b.max(2); else b.max(3);
  return b.build(); }
export const overridesPreset = B.preset().max(1).build();
export const overridesPresetMethod = new B().defaults().max(1).build();
export const partlyOverwritten = new B().range(1, 2).max(3).build();
export const overwrittenByWider = new B().max(3).range(1, 2).build(); // report
export const readByNextSetter = new B().max(1).double().build();
export const accumulatesOnSet = new B().setTags(["b"]).tag("a").tag("c").append("a").append("b").build();
export const differentKeys = new B().header("a", "1").header("b", "2").build();
export function conditionalSetters(n?: number) { return new B().max(1).maybeMax(n).orMax(n).build(); }
export function readBetween() { const b = new B().max(1); console.log(b.peek()); return b.max(2).build(); }
export function getterInArgument() { const b = new B().max(1); return b.max(b.current + 1).build(); }
export function builtBetween() { const b = new B().max(1); return [b.build(), b.max(2).build()]; }
export function clonedBetween() { const b = new B().max(1); const c = b.clone(); return [c, b.max(2).build()]; }
export function passedBetween(f: (b: B) => void) { const b = new B().max(1); f(b); return b.max(2).build(); }
export function inLoop(ns: number[]) { const b = new B().max(0); for (const n of ns) b.max(n); return b.build(); }
export function inTry(f: () => number) { const b = new B().max(0); try { b.max(f()); } catch { console.log("x"); } return b.build(); }
export function shortCircuit(x: boolean) { const b = new B().max(0); x && b.max(1); return b.build(); }
export function inCallback(ns: number[]) { const b = new B().max(0); ns.forEach((n) => b.max(n)); return b.build(); }
export function closureReads() { const b = new B(); const show = () => console.log(b.build()); b.max(1); show(); b.max(2); show(); }
export function filledNeverUsed() {
  const b = new B(); // report +2
  b.max(1);
  b.min(2);
}
export function returned() { const b = new B(); b.max(1); return b; }
export function parameter(b: B) { b.max(1); }
export function parameterTwice(b: B) {
  b.max(1).max(2); // report
}
export function stored(all: B[]) { const b = new B(); all.push(b); b.max(1); }
export function fromRegistry(all: Map<string, B>) { const b = all.get("a")!; b.max(1); }
const registry: B[] = [];
function registered() { const b = new B(); registry.push(b); return b; }
export function factoryKeepsIt() { registered().max(1); }
export function earlyExit(x: boolean) { const b = new B().max(1); if (x) return undefined; return b.build(); }
export const exported = new B(); exported.max(1);
export class Holder { private b = new B(); fill() { this.b.max(1); } refill() { this.b.max(1); this.show(); this.b.max(2); } show() { return this.b.build(); } }
class Checks { private n = 0; max(n: number) { if (n < 0) throw new Error(); this.n = n; return this; } build() { return { n: this.n }; } }
declare function expect(run: () => unknown): { toThrow(): void };
expect(() => { new Checks().max(-1); }).toThrow();
class Child { private n = 0; constructor(parent: Child[]) { parent.push(this); } max(n: number) { this.n = n; return this; } build() { return { n: this.n }; } }
export function registersItself(all: Child[]) { new Child(all).max(1); }
class Wraps { constructor(private readonly target: { n: number }) {} max(n: number) { this.target.n = n; return this; } build() { return this.target; } }
export function writesThrough(t: { n: number }) { new Wraps(t).max(1); }
class Sends { private n = 0; max(n: number) { this.n = n; return this; } send() { console.log(this.build()); return this; } build() { return { n: this.n }; } }
export function otherTerminal() { new Sends().max(1).send().max(2).send(); }
class Steps { private cur = ""; private all: string[] = []; name(n: string) { this.cur = n; return this; } next() { this.all.push(this.cur); return this; } build() { return this.all; } }
export const committedBetween = new Steps().name("a").next().name("b").next().build();
class Nested { private s = { a: 0, b: 0 }; a(a: number) { this.s = { ...this.s, a }; return this; } b(b: number) { this.s.b = b; return this; } build() { return this.s; } }
export const nestedDifferent = new Nested().b(1).a(1).build();
export const nestedTwice = new Nested().b(1).b(2).build(); // report
export const spreadTwice = new Nested().a(1).a(2).build(); // report
class I { constructor(private readonly n = 0, private readonly xs: string[] = []) {} max(n: number) { return new I(n, this.xs); } where(x: string) { return new I(this.n, [...this.xs, x]); } build() { return [this.n, this.xs]; } }
export function droppedInForEach(xs: string[]) { const q = new I();
  xs.forEach((x) => q.where(x)); // report
  return q.build(); }
export function droppedAfterAnd(x: boolean) { const q = new I();
  x && q.where("a"); // report
  return q.build(); }
export function droppedChain(q: I) {
  q.where("a").where("b"); // report
  return q.build(); }
export function voided(q: I) { void q.where("a"); }
export function mapped(xs: string[], q: I) { return xs.map((x) => q.where(x)); }
export class HoldsImmutable { private q = new I(); private readonly r = new I(); add() {
  this.q.where("a"); // report
  this.r.where("a"); // report
} }
export function constInLoop(qs: I[]) { for (const q of qs)
  q.where("a"); // report
}
export function sharedDeclaration() { const q = new I(), k = 1;
  q.max(k); // report
  return q; }
export const exportedImmutable = new I();
exportedImmutable.where("a"); // report
type Db = Kysely<{ pet: { age: number; name: string }; owner: { id: number } }>;
export function kyselyChangesType(db: Db) { let q = db.selectFrom("pet");
  q.select("age"); // report
  q.innerJoin("owner", "owner.id", "pet.age"); // report
  return q; }
export async function kyselyNeverExecuted(db: Db) {
  await db.deleteFrom("pet").where("age", ">", 1); // report
  db.insertInto("pet").values({ age: 1, name: "a" }); // report
}
export async function kyselyExecuted(db: Db) { await db.deleteFrom("pet").where("age", ">", 1).execute(); await db.schema.createTable("a").addColumn("a", "text", (c) => c.notNull()).execute(); await db.transaction().execute(async () => {}); }
export function fishery(f: Factory<{ id: number }>) { f.rewindSequence(); f.build();
  f.params({ id: 1 }); // report
}
export async function knexAwaited(sql: Knex) { await sql("a").where("a", 1).update({ a: 2 }); await sql("a").where((q) => { q.where("a", 1).orWhere("b", 2); }); }
export function hashUpdates() { return createHash("md5").update("a").update("b").digest(); }
export const swaggerTags = new DocumentBuilder().addTag("a").addTag("b").build();
