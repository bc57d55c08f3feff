// An assignment ends the narrowing of the members of a variable, and of the element that it is the key of.
export function add(groups: Record<string, string[] | undefined>, raw: string) {
  const key = raw.slice(1);
  key.trim(); // report
  if (!groups[key]) groups[key] = [];
  groups[key].push(raw);
}

class Query {
  constructor(readonly filters: string[] = [], readonly limit?: number) {}
  where(filter: string): Query {
    return new Query([...this.filters, filter], this.limit);
  }
}
export function next(query: Query) {
  if (query.limit === undefined) return 0;
  query.where("a"); // report
  return query.limit + 1;
}
