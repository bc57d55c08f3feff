class Rows { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } reset() { this.rows = []; return this; } clone() { const c = new Rows(); c.rows = [...this.rows]; return c; } build() { return this.rows; } }
class SwapsState { private rows: string[] = []; private n = 0; row(r: string) { this.rows.push(r); return this; } size(n: number) { this.n = n; return this; } build() { const made = { rows: this.rows, n: this.n }; [this.rows, this.n] = [[], 0]; return made; } }
export function resetsByDestructuring() { const b = new SwapsState(); return [b.build(), b.row("a").build()]; }
class AssignsFresh { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { const made = this.rows; Object.assign(this, new AssignsFresh()); return made; } }
export function resetsByObjectAssign() { const b = new AssignsFresh(); return [b.build(), b.row("a").build()]; }
class EarlyWhenEmpty { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { if (this.rows.length === 0) return []; const made = this.rows; this.rows = []; return made; } }
export function resetsUnlessEmpty() { const b = new EarlyWhenEmpty(); return [b.build(), b.row("a").build()]; }
class ResetsInner { private inner = new Rows(); row(r: string) { this.inner.row(r); return this; } build() { const made = this.inner.build(); this.inner.reset(); return made; } }
export function resetsItsInnerBuilder() { const b = new ResetsInner(); return [b.build(), b.row("a").build()]; }
class ForgetsFlag { private rows: string[] = []; private urgent = false; row(r: string) { this.rows.push(r); return this; } markUrgent() { this.urgent = true; return this; } build() { const made = { rows: this.rows, urgent: this.urgent }; this.rows = []; return made; } }
export function flagSurvivesReset() { const b = new ForgetsFlag(); b.markUrgent().build();
  b.row("a").build(); // report
}
