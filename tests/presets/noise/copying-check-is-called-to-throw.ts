// A builder's check returns a copy, and is called because it throws.
export class Query {
  constructor(private readonly parts: readonly string[] = []) {}
  where(part: string): Query { return new Query([...this.parts, part]); }
  assertValid(): Query {
    if (!this.parts.length) throw new Error("empty");
    return new Query(this.parts);
  }
  build() { return this.parts.join(" and "); }
}
export function run(query: Query) {
  query.assertValid();
}
