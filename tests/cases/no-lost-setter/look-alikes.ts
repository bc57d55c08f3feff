import type { Kysely } from "kysely";
class Fixture { private n = ""; private role = ""; private age = 0; name(n: string) { this.n = n; return this; } setRole(r: string) { this.role = r; return this; } admin(n: string) { this.n = n; this.role = "admin"; return this; } withDefaults(n: string) { return this.name(n); } build() { return [this.n, this.role, this.age]; } }
export const overridesPartOfPreset = new Fixture().admin("a").setRole("b").build();
const aUser = () => new Fixture().name("a");
export const overridesFunctionPreset = aUser().name("b").build();
export function ternaryOverrides(x: boolean) { const b = new Fixture().name("a"); return (x ? b.name("b") : b).build(); }
export function orOverrides(x: boolean) { const b = new Fixture().name("a"); x || b.name("b"); return b.build(); }
export function overwrittenOrThrown(x: boolean) {
  const b = new Fixture().name("a"); // report
  if (x) throw new Error(); return b.name("b").build(); }
export function filledAfterLastBuild() { const b = new Fixture(); const made = b.name("a").build(); return made; }
export function filledInLoopNeverUsed(ns: string[]) {
  const b = new Fixture(); // report
  for (const n of ns) b.name(n); }
export function filledInDeclaration() {
  const b = new Fixture().name("a"); // report
}
class Validating { private n = 0; size(n: number) { if (n < 0) throw new RangeError(); this.n = n; return this; } build() { return [this.n]; } }
export const validatingTwice = new Validating().size(1).size(2).build(); // report
class Registering { private id = ""; private static all: string[] = []; name(n: string) { Registering.all.push(n); this.id = n; return this; } build() { return [this.id]; } }
export const setterActsOutside = new Registering().name("a").name("b").build();
class Linked { private head?: { v: number; next?: object }; push(v: number) { const node = { v, next: this.head }; this.head = node; return this; } build() { return this.head; } }
export const chainsThroughLocal = new Linked().push(1).push(2).build();
class Composes { private f = (n: number) => n; step(g: (n: number) => number) { const before = this.f; this.f = (n) => g(before(n)); return this; } build() { return this.f; } }
export const composesFunctions = new Composes().step(Math.abs).step(Math.sqrt).build();
class Merges { private o: object = {}; with(p: object) { this.o = { ...this.o, ...p }; return this; } key(k: string, v: number) { this.o = { ...this.o, [k]: v }; return this; } build() { return this.o; } }
export const merges = new Merges().with({ a: 1 }).with({ b: 1 }).key("a", 1).key("b", 1).build();
class Bits { private f = 0; flag(f: number) { this.f |= f; return this; } build() { return [this.f]; } }
export const bitFlags = new Bits().flag(1).flag(2).build();
class Node_ { constructor(readonly kids: Node_[] = [], readonly tag = "") {} child(tag: string) { const k = new Node_([], tag); this.kids.push(k); return k; } build() { return [this.tag, this.kids]; } }
export function addsChild(n: Node_) { n.child("a"); }
class Copy { constructor(private readonly xs: string[] = []) {} where(x: string) { return new Copy([...this.xs, x]); } build() { return this.xs; } }
export function capturedByClosure(xs: string[]) { const q = new Copy(); const n = () => q.build();
  q.where("a"); // report
  return n; }
export function optionalCall(q?: Copy) {
  q?.where("a"); // report
}
export function narrowerVariable(q: Copy & { id: number }) {
  q.where("a"); // report
}
type Db = Kysely<{ pet: { age: number } }>;
export function kyselyInCallback(db: Db) { return db.selectFrom("pet").$if(true, (q) => {
  q.where("age", ">", 1); // report
  return q; }); }
export function kyselyAsserted(db: Db) { let q = db.selectFrom("pet").selectAll(); q = q.where("age", ">", 1); return q.execute(); }
