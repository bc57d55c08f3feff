class Rows { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } reset() { this.rows = []; return this; } clone() { const c = new Rows(); c.rows = [...this.rows]; return c; } build() { return this.rows; } }
export function letAlias() { const b = new Rows(); let same: Rows; same = b; same.build();
  return b.build(); // report
}
function readsOnly(b: Rows) { return String(b); }
export function readByHelperBetween() { const b = new Rows(); b.build(); readsOnly(b);
  b.row("a"); // report
}
function buildsAndThrows(b: Rows, bad: boolean) { if (bad) throw new Error(b.build().join()); b.row("a"); }
export function helperBuildsOnlyToThrow(bad: boolean) { const b = new Rows(); buildsAndThrows(b, bad); return b.build(); }
export class BuiltByOwnMethod { private b = new Rows(); private finish() { return this.b.build(); } run() { this.finish();
  this.b.row("a"); // report
} }
class RequestBuilder {
  private address = "";
  private headers: Record<string, string> = {};
  url(url: string): this { this.address = url; return this; }
  header(name: string, value: string): this { this.headers[name] = value; return this; }
  reset(): this { this.address = ""; this.headers = {}; return this; }
  clone(): RequestBuilder { const copy = new RequestBuilder(); copy.address = this.address; copy.headers = { ...this.headers }; return copy; }
  build() { return { url: this.address, headers: this.headers }; }
}
function structural<T>(b: { build(): T }) { return b.build(); }
export function structuralHelper() { const b = new RequestBuilder(); structural(b);
  b.url("a"); // report
}
export class StaticShared { private static readonly b = new RequestBuilder(); static make(u: string) {
  return StaticShared.b.url(u).build(); // report
} }
export function localClosure() { const b = new RequestBuilder(); const make = (u: string) => b.url(u).build(); make("a");
  make("b"); // report
}
class TwoBuilds { private rows: string[] = []; row(r: string) { this.rows.push(r); return this; } build() { return this.rows; } buildJson() { return JSON.stringify(this.build()); } buildOrThrow() { const r = this.build(); if (!r.length) throw new Error(); return r; } }
export function methodThatBuilds() { const b = new TwoBuilds(); b.buildOrThrow();
  b.row("a"); // report
}
