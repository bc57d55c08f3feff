// A service starts a builder with a method of its client.
class Query {
  private index?: string;
  private size = 10;
  from(index: string) { this.index = index; return this; }
  limit(size: number) {
    if (size > 100) throw new RangeError("at most 100");
    this.size = size;
    return this;
  }
  build() {
    if (!this.index) throw new Error("index is required");
    return { index: this.index, size: this.size };
  }
}
export class SearchClient {
  query() { return new Query(); }
}
export class Catalog {
  constructor(private readonly client: SearchClient) {}
  latest() {
    return this.client.query().limit(5).build(); // report
  }
  all() {
    return this.client.query().from("products").limit(500).build(); // report
  }
}
