// Builders and queries that start in a getter, a private method or a preset.
import type { Knex } from "knex";

export class Orders {
  private readonly recent: Knex.QueryBuilder;
  constructor(private db: Knex) { this.recent = db("orders"); }
  private get table() { return this.db("orders"); }
  private get shared() { return this.recent; }
  async remove(id: string) { this.table.where({ id }).del(); } // report
  async narrow() { this.shared.where({ paid: true }); }
}

class CallBuilder {
  private address?: string;
  private limit = 1;
  static to(address: string) { return new CallBuilder().url(address); }
  url(address: string) { this.address = address; return this; }
  timeout(limit: number) { if (limit <= 0) throw new RangeError("limit"); this.limit = limit; return this; }
  build() { if (!this.address) throw new Error("no address"); return { address: this.address, limit: this.limit }; }
}

export class Client {
  private start() { return new CallBuilder().timeout(5); }
  protected open() { return new CallBuilder(); }
  fromPrivate() { return this.start().build(); } // report: url()
  fromOverridable() { return this.open().build(); }
  fromPreset() { return CallBuilder.to("/a").timeout(0).build(); } // report: always throws
}

export function eitherOr(id?: string, slug?: string) {
  if (!id && !slug) throw new Error("an id or a slug");
  const call = new CallBuilder();
  if (id) call.url(id);
  else if (slug) call.url(slug);
  return call.build();
}

export function neither(id?: string, slug?: string, name?: string) {
  if (!id && !name) throw new Error("an id or a name");
  const call = new CallBuilder();
  if (id) call.url(id);
  else if (slug) call.url(slug);
  return call.build(); // report
}
