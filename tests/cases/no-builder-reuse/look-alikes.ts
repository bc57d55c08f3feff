class Rows { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } reset() { this.rows = []; return this; } clone() { const c = new Rows(); c.rows = [...this.rows]; return c; } build() { return this.rows; } }
export function indexAdvanced(bs: Rows[]) { let i = 0; bs[i]!.build(); i++; bs[i]!.build(); }
export function pushedAfterRenewal(xs: string[]) { const out: string[][] = []; let b = new Rows(); const flush = () => { out.push(b.build()); b = new Rows(); }; for (const x of xs) { b.row(x); if (x) flush(); } flush(); return out; }
export function lastTurn(xs: string[]) { const b = new Rows(); for (let i = 0; i < xs.length; i++) { b.row("a"); if (i === xs.length - 1) return b.build(); } return []; }
export function popped(stack: Rows[]) { while (stack.length) { const b = stack.pop()!; b.row("a").build(); } }
export function assignedInCondition(stack: Rows[]) { let b: Rows | undefined; while ((b = stack.pop())) b.build(); }
export function swapped() { let a = new Rows(), b = new Rows(); a.build(); [a, b] = [b, a]; return a.build(); }
export function reassignedParameter(b?: Rows) { b ??= new Rows(); b.build();
  b.row("a"); // report
}
export function passedOnThenReused(log: (b: Rows) => void) { const b = new Rows(); log(b); b.build();
  b.row("a"); // report
}
function buildsSometimes(b: Rows, now: boolean) { if (now) return b.build(); return undefined; }
export function helperBuildsOnOnePath(now: boolean) { const b = new Rows(); buildsSometimes(b, now);
  b.row("a"); // report
}
export class Service { private finish(b: Rows) { return b.build(); } run() { const b = new Rows(); this.finish(b);
  b.row("a"); // report
} }
class Outer { private parts: string[][] = []; part(b: Rows) { this.parts.push(b.build()); return this; } build() { return this.parts; } }
export function builtByAnotherBuilder() { const b = new Rows(); const o = new Outer().part(b);
  b.row("a"); // report
  return o.build(); }
class Parent { private kids: Kid[] = []; kid() { const k = new Kid(); this.kids.push(k); return k; } name(n: string) { this.kids.push(new Kid().tag(n)); return this; } build() { return this.kids.map((k) => k.build()); } }
class Kid { private t = ""; tag(t: string) { this.t = t; return this; } build() { return this.t; } }
export function childBuilders() { const p = new Parent(); p.kid().tag("a").build(); p.kid().tag("b").build(); return p.build(); }
class CountingCopies { private static made = 0; private uses = 0; constructor(private readonly xs: string[] = []) {} add(x: string) { return new CountingCopies([...this.xs, x]); } build() { this.uses++; CountingCopies.made++; return this.xs; } }
export function immutableWithCounter() { const b = new CountingCopies(); return [b.build(), b.add("a").build()]; }
class CopiesByObjectCreate { private n = 0; private fork(): this { return Object.assign(Object.create(Object.getPrototypeOf(this)), this); } size(n: number): this { const next = this.fork(); next.n = n; return next; } build() { return { n: this.n }; } }
export function copiesThroughHelper() { const b = new CopiesByObjectCreate(); return [b.size(1).build(), b.size(2).build()]; }
function spreading(n = 0) { return { n, size(n: number) { return { ...this, n }; }, build() { return { n: this.n }; } }; }
export function copiesBySpread() { const b = spreading(); return [b.size(1).build(), b.size(2).build()]; }
class OwnProduct { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } clearRows() { this.rows = []; return this; } build() { return this.rows; } }
export function clearedByNamedMethod() { const b = new OwnProduct(); b.build(); return b.clearRows().row("a").build(); }
const aUser = new (class { private n = ""; named(n: string) { this.n = n; return this; } build() { return { n: this.n }; } })();
export const onlyBuilds = () => aUser.build();
const lazy = new Rows(); let cache: string[] | undefined;
export function builtOnce() { if (!cache) { lazy.row("a"); cache = lazy.build(); } return cache; }
const registry = new Rows();
export function register(r: string) { registry.row(r); }
export function finish() { return registry.build(); }
