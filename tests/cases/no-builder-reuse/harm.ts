// options: { "allowTemplates": true }
class Scalars { private n = 0; size(n: number) { this.n = n; return this; } build() { return { n: this.n }; } }
export function scalars() { const b = new Scalars(); return [b.size(1).build(), b.size(2).build()]; }
class Mixed { private n = 0; private rows: string[] = []; size(n: number) { this.n = n; return this; } row(r: string) { this.rows.push(r); return this; } setRows(r: string[]) { this.rows = r; return this; } build() { return { n: this.n, rows: this.rows }; } }
export function scalarBesideSharedArray() { const b = new Mixed(); b.build(); b.size(2); }
export function replacesSharedArray() { const b = new Mixed(); b.build(); b.setRows([]); }
export function pushesToSharedArray() { const b = new Mixed(); b.build();
  b.row("a"); // report: rows
}
class Shallow { private o = { n: 0, rows: [] as string[] }; size(n: number) { this.o.n = n; return this; } row(r: string) { this.o.rows.push(r); return this; } build() { return { ...this.o }; } }
export function shallowCopyArray() { const b = new Shallow(); b.build();
  b.row("a"); // report
}
class Deep { private o = { rows: [] as string[] }; row(r: string) { this.o.rows.push(r); return this; } build() { return structuredClone(this.o); } }
export function deepCopy() { const b = new Deep(); return [b.build(), b.row("a").build()]; }
class Whole { private o = { n: 0 }; size(n: number) { this.o.n = n; return this; } build() { return this.o; } }
export function sameObject() { const b = new Whole(); b.build();
  b.size(1); // report
}
class Replacing { private rows: string[] = []; row(r: string) { this.rows = [...this.rows, r]; return this; } build() { return { rows: this.rows }; } }
export function setterReplaces() { const b = new Replacing(); return [b.build(), b.row("a").build()]; }
class Keeps { constructor(readonly rows: string[]) {} }
class Copies { readonly rows: string[]; constructor(rows: string[]) { this.rows = [...rows]; } }
class ToKeeps { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return new Keeps(this.rows); } }
class ToCopies { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return new Copies(this.rows); } }
export function constructorKeeps() { const b = new ToKeeps(); b.build();
  b.row("a"); // report
}
export function constructorCopies() { const b = new ToCopies(); return [b.build(), b.row("a").build()]; }
class Destructures { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { const { rows } = this; const made = Object.freeze({ rows }); return made; } }
export function sharedThroughLocals() { const b = new Destructures(); b.build();
  b.row("a"); // report
}
class Maps { private m = new Map<string, number>(); put(k: string) { this.m.set(k, 1); return this; } build() { return { a: new Map(this.m), b: Object.fromEntries(this.m), c: JSON.stringify(this.m) }; } }
export function copiedMap() { const b = new Maps(); return [b.build(), b.put("a").build()]; }
