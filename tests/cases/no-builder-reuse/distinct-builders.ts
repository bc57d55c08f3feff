class Rows { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } reset() { this.rows = []; return this; } clone() { const c = new Rows(); c.rows = [...this.rows]; return c; } build() { return this.rows; } }
export function indexedByLoopVariable(bs: Record<string, Rows>) { for (const k of Object.keys(bs)) bs[k]!.build(); }
export function renewedByClosure() { let b = new Rows(); const renew = () => { b = new Rows(); }; b.build(); renew(); return b.row("a").build(); }
export function reassignedAlias() { let b = new Rows(); const first = b; b = new Rows(); first.build(); return b.build(); }
class Tree { private kids: Tree[] = []; private t = ""; tag(t: string) { this.t = t; return this; } child(): Tree { const k = new Tree(); this.kids.push(k); return k; } build(): object { return { t: this.t, kids: this.kids.length }; } }
export function childOfSameType() { const t = new Tree(); const kid = t.child(); kid.tag("a").build(); return t.tag("b").build(); }
class RequestBuilder {
  private address = "";
  private headers: Record<string, string> = {};
  url(url: string): this { this.address = url; return this; }
  header(name: string, value: string): this { this.headers[name] = value; return this; }
  reset(): this { this.address = ""; this.headers = {}; return this; }
  clone(): RequestBuilder { const copy = new RequestBuilder(); copy.address = this.address; copy.headers = { ...this.headers }; return copy; }
  build() { return { url: this.address, headers: this.headers }; }
}
export function eachItsOwnByIndex(bs: RequestBuilder[]) { for (let i = 0; i < bs.length; i++) bs[i]!.url("a").build(); return bs.map((b) => b); }
export class GetterMakesFresh { get b() { return new RequestBuilder(); } pair() { return [this.b.url("a").build(), this.b.url("b").build()]; } }
