class B {
  private n = 0; private m = 0; private tags: string[] = []; private h: Record<string, string> = {}; private text = "";
  static preset() { return new B().max(5); }
  max(n: number) { this.n = n; return this; }
  min(m: number) { this.m = m; return this; }
  range(m: number, n: number) { return this.min(m).max(n); }
  defaults() { this.n = 10; this.m = 1; return this; }
  double() { this.n *= 2; return this; }
  setTags(t: string[]) { this.tags = t; return this; }
  tag(t: string) { this.tags = [...this.tags, t]; return this; }
  header(k: string, v: string) { this.h[k] = v; return this; }
  append(t: string) { this.text += t; return this; }
  maybeMax(n?: number) { if (n !== undefined) this.n = n; return this; }
  orMax(n?: number) { this.n = n ?? this.n; return this; }
  peek() { return this.n; }
  get current() { return this.n; }
  clone() { return new B().range(this.m, this.n); }
  build() { return { n: this.n, m: this.m, tags: this.tags, h: this.h, text: this.text }; }
}
export const sameKey = new B().header("a", "1").header("a", "2").build(); // report
class I { constructor(private readonly n = 0, private readonly xs: string[] = []) {} max(n: number) { return new I(n, this.xs); } where(x: string) { return new I(this.n, [...this.xs, x]); } build() { return [this.n, this.xs]; } }
export const immutableTwice = new I().max(1).max(2).build(); // report
class Fixture { private n = ""; private role = ""; private age = 0; name(n: string) { this.n = n; return this; } setRole(r: string) { this.role = r; return this; } admin(n: string) { this.n = n; this.role = "admin"; return this; } withDefaults(n: string) { return this.name(n); } build() { return [this.n, this.role, this.age]; } }
export function overwrittenOrAbandoned(x: boolean) {
  const b = new Fixture().name("a"); // report
  if (x) return undefined; return b.name("b").build(); }
