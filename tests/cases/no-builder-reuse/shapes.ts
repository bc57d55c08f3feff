class Pizza { private tops: string[] = []; top(t: string) { this.tops.push(t); return this; } build() { return { tops: this.tops }; } }
export function notNamedBuilder() { const p = new Pizza(); p.build();
  p.top("a"); // report
}
interface Maker { part(name: string): Maker; size(n: number): Maker; build(): string[] }
interface ThisMaker { part(name: string): this; build(): string[] }
export function interfaceReturningThis(m: ThisMaker) { m.build();
  m.part("a"); // report
}
function closure() { const parts: string[] = []; const api = { add(p: string) { parts.push(p); return api; }, build: () => ({ parts }) }; return api; }
export function closureBuilder() { const b = closure(); b.add("a").build();
  b.add("b"); // report
}
function typedClosure(): Maker { const parts: string[] = []; let size = 0; const self: Maker = { part: (p) => { parts.push(p); return self; }, size(n) { size = n; return this; }, build: () => parts.slice(size) }; return self; }
export function closureBehindInterface() { const b = typedClosure(); b.part("a").build();
  b.part("b"); // report
}
function copying(parts: string[] = [], size = 0): Maker { return { part: (p) => copying([...parts, p], size), size: (n) => copying(parts, n), build: () => parts.slice(size) }; }
export function immutableClosure() { const b = copying().part("a"); return [b.build(), b.part("b").build()]; }
export function objectLiteral() {
  const b = { parts: [] as string[], add(p: string) { this.parts.push(p); return this; }, build() { return { parts: this.parts }; } };
  b.build();
  b.add("x"); // report
}
abstract class Base<T> { protected tags: string[] = []; tag(t: string): this { this.tags.push(t); return this; } abstract build(): T; }
class Derived extends Base<string[]> { build() { return this.tags; } }
export function inheritedSetter() { const b = new Derived(); b.build();
  b.tag("a"); // report
}
export function abstractType(b: Base<number>) { b.build();
  b.tag("a"); // report
}
export function typeParameter<B extends Derived>(b: B) { b.build();
  b.tag("a"); // report
}
class VoidSetters { private rows: string[] = []; addRow(r: string): void { this.rows.push(r); } build() { return { rows: this.rows }; } }
export function voidSetter() { const b = new VoidSetters(); b.build();
  b.addRow("a"); // report
}
class Later { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } async build() { await Promise.resolve(); return { rows: this.rows }; } }
export async function asyncBuild() { const b = new Later(); await b.row("a").build();
  await b.row("b").build(); // report
}
class Arrows { private rows: string[] = []; row = (r: string) => { this.rows.push(r); return this; }; build = () => ({ rows: this.rows }); }
export function arrowMembers() { const b = new Arrows(); b.build();
  b.row("b"); // report
}
class Generic<T extends object> { private data: Partial<T> = {}; set<K extends keyof T>(k: K, v: T[K]): this { this.data[k] = v; return this; } build() { return this.data; } }
export function keyedSetter() { const b = new Generic<{ a: number }>(); b.set("a", 1).build();
  b.set("a", 2); // report
}
class Retyping<T = object> { private data: Record<string, unknown> = {}; put<K extends string>(k: K, v: number): Retyping<T & Record<K, number>> { this.data[k] = v; return this as unknown as Retyping<T & Record<K, number>>; } build() { return this.data as T; } }
export function retypingSetter() { const b = new Retyping().put("a", 1); b.build();
  b.put("b", 2).build(); // report
}
class Assigning { private data = { a: 0, b: 0 }; with(p: { a?: number }) { Object.assign(this.data, p); return this; } build() { return this.data; } }
export function objectAssignSetter() { const b = new Assigning(); b.build();
  b.with({ a: 1 }); // report
}
class CopyOnWrite { private n = 0; private copy() { const c = new CopyOnWrite(); c.n = this.n; return c; } size(n: number) { const c = this.copy(); c.n = n; return c; } build() { return { n: this.n }; } }
export function copyOnWrite() { const b = new CopyOnWrite(); return [b.build(), b.size(1).build()]; }
class CopiesAsThis { private n = 0; size(n: number): this { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { n }); } build() { return { n: this.n }; } }
export function copiesTypedAsThis() { const b = new CopiesAsThis(); return [b.build(), b.size(1).build()]; }
class CallsReset { private rows: string[] = []; private title = ""; row(r: string) { this.rows.push(r); return this; } name(t: string) { this.title = t; return this; } private startOver() { this.rows = []; this.title = ""; } build() { const made = { rows: this.rows, title: this.title }; this.startOver(); return made; } }
export function resetsThroughMethod() { const b = new CallsReset(); return [b.row("a").build(), b.row("b").build()]; }
class ResetsInFinally { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { try { return this.rows; } finally { this.rows = []; } } }
export function resetsInFinally() { const b = new ResetsInFinally(); return [b.row("a").build(), b.row("b").build()]; }
class Drains { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return this.rows.splice(0); } }
export function drainsWithSplice() { const b = new Drains(); return [b.row("a").build(), b.row("b").build()]; }
class Truncates { private rows: string[] = []; private seen = new Set<string>(); row(r: string) { this.rows.push(r); this.seen.add(r); return this; } build() { const text = this.rows.join() + this.seen.size; this.rows.length = 0; this.seen.clear(); return text; } }
export function emptiesInPlace() { const b = new Truncates(); return [b.row("a").build(), b.row("b").build()]; }
class HalfReset { private rows: string[] = []; private title = ""; row(r: string) { this.rows.push(r); return this; } name(t: string) { this.title = t; return this; } build() { const made = { rows: this.rows, title: this.title }; this.rows = []; return made; } }
export function resetsOnlySome() { const b = new HalfReset(); b.name("a").build();
  b.row("b").build(); // report
}
class Car { seats = 0 }
class CarMaker { private car = new Car(); seats(n: number) { this.car.seats = n; return this; } reset() { this.car = new Car(); } build() { const car = this.car; this.reset(); return car; } }
export function replacesItsProduct() { const b = new CarMaker(); return [b.seats(1).build(), b.seats(2).build()]; }
class UserFactory { private defaults = { name: "a", age: 1 }; named(name: string) { this.defaults.name = name; return this; } build(overrides: { age?: number } = {}) { return { ...this.defaults, ...overrides }; } buildList(n: number) { return Array.from({ length: n }, () => this.build()); } }
export function testDataFactory() { const f = new UserFactory(); return [f.build(), f.build({ age: 2 })]; }
class Bundler { private plugins: string[] = []; private dirty = new Set<string>(); invalidate(file: string): void { this.dirty.add(file); } async build(): Promise<void> { console.log(this.plugins, this.dirty); } }
export async function buildToolReturnsNothing() { const t = new Bundler(); await t.build(); t.invalidate("a"); await t.build(); }
class Cached { private rows: string[] = []; private text?: string; row(r: string) { this.rows.push(r); return this; } preview() { return (this.text ??= this.rows.join()); } get size() { return this.rows.length; } has(r: string) { return this.rows.includes(r); } build() { return this.rows; } }
export function readsAfterBuild() { const b = new Cached(); b.build(); return [b.preview(), b.size, b.has("a"), `${b.size}`]; }
/** @reusable */
class ReusableBase { protected rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return this.rows.join(); } }
class ReusableChild extends ReusableBase { twice(r: string) { return this.row(r).row(r); } }
export function inheritsReusable() { const b = new ReusableChild(); return [b.build(), b.twice("a").build()]; }
class ReusableMethod { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; }
  /** @reusable */
  build() { return this.rows.join(); } }
export function reusableOnMethod() { const b = new ReusableMethod(); return [b.build(), b.row("a").build()]; }
interface Stream { write(s: string): this;
  /** @consumes */
  close(): void }
export function consumesOnInterface(s: Stream) { s.close();
  s.write("a"); // report
}
class OnlyConsumed {
  /** @consumes */
  commit(): void {} }
export function consumedTwice(t: OnlyConsumed) { t.commit();
  t.commit(); // report
}
class Clearing { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } clear(): void { this.rows = []; } build() { return this.rows; } }
export function afterClear() { const b = new Clearing(); b.build(); b.clear(); return b.row("a").build(); }
class SealsItself { private rows: string[] = []; private built = false; row(r: string) { if (this.built) throw new Error(); this.rows.push(r); return this; } build() { this.built = true; return this.rows; } }
export function sealedByBuild() { const b = new SealsItself(); b.build();
  b.row("a"); // report
}
class TakesArgument { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build(id: number) { return { id, rows: this.rows }; } }
export function buildWithArgument() { const b = new TakesArgument(); b.build(1);
  b.row("a"); // report
}
