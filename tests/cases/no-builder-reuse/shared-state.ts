// options: { "allowTemplates": true }
class Shallow { private o = { n: 0, rows: [] as string[] }; size(n: number) { this.o.n = n; return this; } row(r: string) { this.o.rows.push(r); return this; } build() { return { ...this.o }; } }
export function shallowCopyScalar() { const b = new Shallow(); b.build(); b.size(1); }
class Overridden { private o = { n: 0, rows: [] as string[] }; row(r: string) { this.o.rows.push(r); return this; } build() { return { ...this.o, rows: [...this.o.rows] }; } }
export function spreadThenCopiedMember() { const b = new Overridden(); return [b.build(), b.row("a").build()]; }
class Live { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return (r: string) => this.rows.includes(r); } }
export function productIsClosure() { const b = new Live(); b.build();
  b.row("a"); // report
}
class FromBuilder { readonly rows: string[]; constructor(b: PassesItself) { this.rows = b.rows; } }
class PassesItself { rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build(): FromBuilder { return new FromBuilder(this); } }
export function constructorReadsBuilder() { const b = new PassesItself(); b.build();
  b.row("a"); // report
}
