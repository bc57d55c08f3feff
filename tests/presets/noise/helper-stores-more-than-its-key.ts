// Setters whose helper builds on the old value, goes deeper, runs an accessor or moves a cursor.
export class RequestBuilder {
  private cfg: { headers: Record<string, string>; retry: { n?: number; ms?: number } } = { headers: {}, retry: {} };
  header(name: string, value: string) { Object.assign(this.cfg, { headers: { ...this.cfg.headers, [name]: value } }); return this; }
  retries(n: number) { Object.assign(this.cfg, { retry: { ...this.cfg.retry, n } }); return this; }
  delay(ms: number) { Object.assign(this.cfg, { retry: { ...this.cfg.retry, ms } }); return this; }
  build() { return { ...this.cfg }; }
}
export const headers = new RequestBuilder().header("a", "1").header("b", "2").build();
export const retry = new RequestBuilder().retries(1).delay(2).build();

export class ConfBuilder {
  private conf = { db: { host: "" }, cache: { host: "" } };
  private set(section: "db" | "cache", key: "host", value: string) { this.conf[section][key] = value; return this; }
  dbHost(host: string) { return this.set("db", "host", host); }
  build() { if (!this.conf.db.host) throw new Error("no host"); return structuredClone(this.conf); }
}
export const conf = new ConfBuilder().dbHost("a").build();

export class TokenBuilder {
  private claims: { exp?: number } = {};
  private set(key: "exp", value: number | undefined) { this.claims[key] = value; return this; }
  ttl(n: number) { this.set("exp", undefined); if (n > 0) this.set("exp", n); return this; }
  build() { if (!this.claims.exp) throw new Error("no ttl"); return { ...this.claims }; }
}
export const token = new TokenBuilder().ttl(5).build();

export class AgeBuilder {
  private _age?: number;
  set age(age: number) { this._age = age; }
  private with(patch: object) { Object.assign(this, patch); return this; }
  withAge(age: number) { return this.with({ age }); }
  build() { if (this._age === undefined) throw new Error("no age"); return { age: this._age }; }
}
export const age = new AgeBuilder().withAge(1).build();

export class TableBuilder {
  private columns: { name: string; size?: number }[] = [];
  private current!: { name: string; size?: number };
  private set(key: "size", value: number) { this.current[key] = value; return this; }
  column(name: string) { const column = { name }; this.columns.push(column); this.current = column; return this; }
  size(size: number) { return this.set("size", size); }
  build() { return [...this.columns]; }
}
export const table = new TableBuilder().column("a").size(1).column("b").size(2).build();
class PostBuilder {
  private post = { tags: [] as string[] };
  private with(patch: Partial<{ tags: string[] }>) { this.post = { ...this.post, ...patch }; return this; }
  tag(tag: string) { return this.with({ tags: [...this.post.tags, tag] }); }
  build() { return { ...this.post }; }
}
export class Posts {
  private builder = new PostBuilder();
  make(tag: string) { return this.builder.tag(tag).build(); } // report
}
