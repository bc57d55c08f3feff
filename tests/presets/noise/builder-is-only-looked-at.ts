// Builders that are read on the way, that page a query of their own, or that are closures over one object.
import type { Knex } from "knex";

abstract class BlockBuilder {
  protected props: { text?: string; url?: string } = {};
  toJSON() { return structuredClone(this.props); }
}
class LinkBuilder extends BlockBuilder {
  text(text: string): this { this.props.text = text; return this; }
  url(url: string): this { this.props.url = url; return this; }
}

export function withDefault(url: string) {
  const link = new LinkBuilder().text("Open");
  if (!link.toJSON().url) link.url(url);
  return link.toJSON();
}
export const twice = new LinkBuilder().text("Open").text("/a").toJSON(); // report

class JobBuilder {
  private label = "";
  name(label: string) { this.label = label; return this; }
  build() { return { label: this.label }; }
}

export function traced(isVerbose: boolean) {
  const job = new JobBuilder().name("a");
  if (isVerbose) console.debug(job.build());
  return job.build();
}

export class Listing {
  private readonly rows: Knex.QueryBuilder;
  constructor(db: Knex) { this.rows = db("orders"); }
  async page(number: number) { return this.rows.limit(10).offset(number * 10); }
}

export function aUser(props = { name: "n", email: "e" }) {
  return {
    withName: (name: string) => aUser({ ...props, name }),
    withEmail: (email: string) => aUser({ ...props, email }),
    build: () => props,
  };
}
