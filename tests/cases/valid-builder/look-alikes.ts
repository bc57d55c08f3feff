export class NamedForAnotherRole { private name = ""; private id = 0; private label = ""; withName(n: string) { this.name = n; return this; } withLabel(l: string) { this.label = l; return this; } withId(id: number) { this.id = id; return this; } build() { return [this.name, this.id, this.label]; } }
export class WrongSpreadKey { private s: { host?: string; path?: string } = {}; host(v: string) { this.s = { ...this.s, host: v }; return this; }
  path(v: string) { this.s = { ...this.s, host: v }; return this; } // report
  build() { return this.s; } }
export class AliasOfGetter { private ms = 0; withMs(v: number) { this.ms = v; return this; } withSeconds(v: number) { this.ms = v * 1000; return this; } private get seconds() { return this.ms / 1000; } build() { return [this.seconds]; } }
interface Steps { a(v: number): this; b(v: number): this; build(): object }
export class InterfaceNoOp implements Steps { private x = 0; a(v: number) { this.x = v; return this; } b(_v: number) { return this; } build() { return [this.x]; } }
export class TypeWitness<T = unknown> { private x = 0; a(v: number) { this.x = v; return this; } as<U>(_witness?: U) { return this as unknown as TypeWitness<U>; } build() { return [this.x] as T; } }
export class Hook { protected x = 0; a(v: number) { this.x = v; return this.changed(v); } protected changed(v: number) { return this; } build() { return [this.x]; } }
export class ValidatedNeverRead { private a = 0; private b = 0; setA(v: number) { this.a = v; return this; }
  setB(v: number) { if (v < 0) throw new Error(); this.b = v; return this; } // report
  build() { return [this.a]; } }
class ProtectedUnread { protected a = 0; protected b = 0; setA(v: number) { this.a = v; return this; }
  setB(v: number) { this.b = v; return this; } // report
  build() { return [this.a]; } }
export class TwoMistakesInOne { private a = 0; private b = 0; setA(v: number) { this.a = v; return this; }
  setB(v: number) { this.b = v; return this; } // report
  reset() { this.a = 0; this.b = 0; return this; }
  build() { return [this.a, this.a]; } }
export class ComputedRead { private a = 0; private b = 0; setA(v: number) { this.a = v; return this; } setB(v: number) { this.b = v; return this; } build() { return (["a", "b"] as const).map((k) => this[k]); } }
export class RestRead { private s = { a: 0, b: 0 }; a(v: number) { this.s.a = v; return this; } b(v: number) { this.s.b = v; return this; } build() { const { a, ...rest } = this.s; return [a, rest]; } }
export class AssertsForOptional { private a?: string; setA(v: string) { this.a = v; return this; } build(): { a?: string } { return { a: this.a as string | undefined }; } }
export class NonNullWithFallback { private a?: string; setA(v: string) { this.a = v; return this; } build() { return { a: this.a! ?? "x" }; } }
export class InitialisedByReset { private rows!: string[]; constructor() { this.reset(); } reset() { this.rows = []; return this; } row(r: string) { this.rows.push(r); return this; } build() { return this.rows; } }
export class MapLookup { private m = new Map<string, number>(); put(k: string) { this.m.set(k, 1); return this; } build() { return [...this.m.keys()].map((k) => this.m.get(k)!); } }
export class EitherChecked { private a?: string; private b?: string; setA(v: string) { this.a = v; return this; } setB(v: string) { this.b = v; return this; } build() { if (!this.a && !this.b) throw new Error(); return [this.a ?? this.b!]; } }
