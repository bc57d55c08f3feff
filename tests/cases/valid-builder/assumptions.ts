import assert from "node:assert";
import { z } from "zod";
import { ok, err, type Result } from "neverthrow";
interface U { name: string; age: number; note?: string }
export class CastField { private a?: string; setA(a: string) { this.a = a; return this; }
  build() { return { a: this.a as string }; } // report
}
export class NullField { private a: number | null = null; setA(a: number) { this.a = a; return this; }
  build() { return { a: this.a! }; } // report
}
export class DefiniteField {
  private a!: string; // report +2
  setA(a: string) { this.a = a; return this; }
  build() { return { a: this.a }; }
}
export class SpreadCast { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } age(v: number) { this.u.age = v; return this; }
  build() { return { ...this.u } as U; } // report
}
export class LiteralCast { private n?: string; private a?: number; name(v: string) { this.n = v; return this; } age(v: number) { this.a = v; return this; }
  build() { return { name: this.n, age: this.a } as U; } // report
}
export class HalfChecked { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } age(v: number) { this.u.age = v; return this; }
  build() { if (!this.u.name) throw new Error(); return this.u as U; } // report: age
}
export class FullyChecked { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } age(v: number) { this.u.age = v; return this; } note(v: string) { this.u.note = v; return this; } build() { if (!this.u.name || this.u.age === undefined) throw new Error(); return this.u as U; } }
export class Defaults { private u: Partial<U> = { name: "a", age: 1 }; name(v: string) { this.u.name = v; return this; } build() { return this.u as U; } }
export class DefaultsInBuild { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } build() { return { name: "a", age: 1, ...this.u } as U; } }
export class DefaultsInConstructor { private u: Partial<U>; constructor(name: string) { this.u = { name, age: 0 }; } age(v: number) { this.u.age = v; return this; } build() { return this.u as U; } }
export class ValidateMethod { private a?: string; setA(a: string) { this.a = a; return this; } private validate() { if (!this.a) throw new Error(); } build() { this.validate(); return { a: this.a! }; } }
export class PredicateMethod { private a?: string; setA(a: string) { this.a = a; return this; } private isComplete() { return this.a !== undefined; } build() { if (!this.isComplete()) throw new Error(); return { a: this.a! }; } }
export class Asserted { private a?: string; setA(a: string) { this.a = a; return this; } build() { assert.ok(this.a); return { a: this.a! }; } }
export class Schema { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } build() { z.object({ name: z.string() }).parse(this.u); return this.u as U; } }
export class KeyLoop { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; } age(v: number) { this.u.age = v; return this; } build() { for (const k of ["name", "age"] as const) if (this.u[k] === undefined) throw new Error(k); return this.u as U; } }
export class MissingList { private a?: string; private b?: string; setA(a: string) { this.a = a; return this; } setB(b: string) { this.b = b; return this; } build() { const missing = Object.entries({ a: this.a, b: this.b }).filter(([, v]) => v === undefined); if (missing.length) throw new Error(); return [this.a!, this.b!]; } }
export class FlagChecked { private a?: string; private hasA = false; setA(a: string) { this.a = a; this.hasA = true; return this; } build() { if (!this.hasA) throw new Error(); return [this.a!]; } }
export class ThisTyped<S = object> { private a?: string; declare private state: S; setA(a: string) { this.a = a; return this as unknown as ThisTyped<{ a: true }>; } build(this: ThisTyped<{ a: true }>) { return [this.a!]; } }
export class Accumulated<T = object> { private d: Record<string, unknown> = {}; put<K extends string>(k: K, v: number) { this.d[k] = v; return this as unknown as Accumulated<T & Record<K, number>>; } build() { return this.d as T; } }
export class AllOptional { private u: { a?: string } = {}; a(v: string) { this.u.a = v; return this; } build() { return this.u as Readonly<{ a?: string }>; } }
export class InsideCheck { private a?: string[]; setA(a: string[]) { this.a = a; return this; } build() { return this.a ? [1].map(() => this.a!.length) : []; } }
export class FilledIn { private a?: string; setA(a: string) { this.a = a; return this; } build() { if (!this.a) this.setA("x"); return [this.a!]; } }
export class Destructured { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; }
  build() { const { name } = this.u; return { name: name! }; } // report
}
export class DoubleCast { private u: Partial<U> = {}; name(v: string) { this.u.name = v; return this; }
  build() { return this.u as unknown as U; } // report
}
export class ArrowBuild { private a?: string; setA(a: string) { this.a = a; return this; }
  build = () => ({ a: this.a! }); // report
}
export class ReturnsResult { private a?: string; private n = 0; setA(a: string) { this.a = a; return this; } setN(n: number) { this.n = n; return this; }
  build(): Result<string, string> {
    if (this.n < 0) return err("n");
    return ok(this.a!); // report
  }
}
interface NeedsA { setA(a: string): Ready } interface Ready { build(): string[] }
export class Staged implements NeedsA, Ready { private a?: string; private constructor() {} static start(): NeedsA { return new Staged(); } setA(a: string): Ready { this.a = a; return this; } build() { return [this.a!]; } }
