export class ThreeFields { // report
  #a = 0; #b = ""; #c = false; a(v: number) { this.#a = v; return this; } b(v: string) { this.#b = v; return this; } c(v: boolean) { this.#c = v; return this; } build() { return { a: this.#a, b: this.#b, c: this.#c }; } }
export class FourFields { #a = 0; #b = 0; #c = 0; #d = 0; a(v: number) { this.#a = v; return this; } b(v: number) { this.#b = v; return this; } c(v: number) { this.#c = v; return this; } d(v: number) { this.#d = v; return this; } build() { return [this.#a, this.#b, this.#c, this.#d]; } }
export class NestedTwo { // report
  private s = { a: 0, b: 0 }; a(v: number) { this.s.a = v; return this; } b(v: number) { this.s.b = v; return this; } build() { return { ...this.s }; } }
export class NestedFour { private s = { a: 0, b: 0, c: 0, d: 0 }; a(v: number) { this.s.a = v; return this; } b(v: number) { this.s.b = v; return this; } c(v: number) { this.s.c = v; return this; } d(v: number) { this.s.d = v; return this; } build() { return { ...this.s }; } }
export class ValidatesInBuild { private a?: number; setA(v: number) { this.a = v; return this; } build() { if (this.a === undefined) throw new Error(); return { a: this.a }; } }
export class ValidatesInSetter { private a = 0; setA(v: number) { if (v < 0) throw new Error(); this.a = v; return this; } build() { return { a: this.a }; } }
function check(v: number) { if (v < 0) throw new Error(); return v; }
export class ValidatesByHelper { private a = 0; setA(v: number) { this.a = check(v); return this; } build() { return { a: this.a }; } }
export class ReturnsError { private a = 0; setA(v: number) { this.a = v; return this; } build() { return this.a < 0 ? new Error() : { a: this.a }; } }
export class Concatenates { private a = ""; add(v: string) { this.a += v; return this; } build() { return this.a; } }
export class Keyed { private a: Record<string, string> = {}; set(k: string, v: string) { this.a[k] = v; return this; } build() { return this.a; } }
export class Merges<T> { private a: Partial<T> = {}; with(p: Partial<T>) { this.a = { ...this.a, ...p }; return this; } build() { return this.a; } }
export class InheritsMany extends FourFields { private e = 0; setE(v: number) { this.e = v; return this; } override build() { return [...super.build(), this.e]; } }
export abstract class AbstractBase { protected a = 0; setA(v: number) { this.a = v; return this; } abstract build(): object; }
export class ManyRequired { private d = 0; constructor(private a: number, private b: number, private c: number, private e: number) {} setD(v: number) { this.d = v; return this; } build() { return [this.a, this.b, this.c, this.d, this.e]; } }
export class WithClone { // report
  private a = 0; setA(v: number) { this.a = v; return this; } clone() { return new WithClone().setA(this.a); } reset() { this.a = 0; return this; } build() { return { a: this.a }; } }
export declare class Ambient { setA(a: number): this; build(): object }
export class Compiler { private root = ""; setRoot(r: string): void { this.root = r; } async build() { const fs = await import("node:fs/promises"); for (const f of await fs.readdir(this.root)) await fs.copyFile(f, f + ".out"); return true; } }
