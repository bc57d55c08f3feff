class Nested { private s: { a?: string; b?: number } = {}; a(a: string) { this.s.a = a; return this; } b(b: number) { this.s = { ...this.s, b }; return this; } merge(p: { a?: string; b?: number }) { Object.assign(this.s, p); return this; } build() { const { a, b } = this.s; if (!a) throw new Error(); if (typeof b !== "number") throw new Error(); return { a, b }; } }
export const nestedMissing = new Nested().a("a").build(); // report: b
class Typeof { private n?: number; size(n: number) { this.n = n; return this; } build() { if (typeof this.n !== "number") throw new Error(); return [this.n]; } }
export const typeofGuard = new Typeof().build(); // report: size
