class Sub { constructor(private readonly parent: WithSub) {} done(a: string) { this.parent.a = a; return this.parent; } }
class WithSub { a?: string; to(a: string) { this.a = a; return this; } address() { return new Sub(this); } build() { if (!this.a) throw new Error(); return [this.a]; } }
export function subBuilderSets() { const b = new WithSub(); b.address().done("a"); return b.build(); }
class Exposes { private xs: string[] = []; add(x: string) { this.xs.push(x); return this; } list() { return this.xs; } readonly ys: string[] = []; addY(y: string) { this.ys.push(y); return this; } build() { if (!this.ys.length) throw new Error(); return [this.xs, this.ys]; } }
export function pushesToPublicField() { const b = new Exposes(); b.ys.push("a"); return b.build(); }
