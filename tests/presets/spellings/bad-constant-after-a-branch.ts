// A setter rejects its constant, whatever the builder has been through.
class Query {
  private size = 10;
  private filters: string[] = [];
  where(filter: string) { this.filters.push(filter); return this; }
  limit(size: number) {
    if (size > 100) throw new RangeError("at most 100");
    this.size = size;
    return this;
  }
  build() { return { size: this.size, filters: [...this.filters] }; }
}
export function search(tag?: string) {
  const query = new Query();
  if (tag) query.where(tag);
  return query.limit(500).build(); // report
}
export class Catalog {
  private base() { return new Query().where("active"); }
  all() {
    return this.base().limit(500).build(); // report
  }
}
export function straight(tag: string) {
  const query = new Query();
  query.where(tag);
  return query.limit(500).build(); // report
}
const WANTED: number = 500;
export function capped() {
  const query = new Query();
  if (WANTED <= 100) query.limit(WANTED);
  return query.build();
}
