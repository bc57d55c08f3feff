// A copy is made by a private helper, and then filled.
class Query {
  constructor(private readonly filters: string[] = []) {}
  private clone() {
    return new Query([...this.filters]);
  }
  where(filter: string) {
    const next = this.clone();
    next.filters.push(filter);
    return next;
  }
  build() {
    return this.filters.join(" AND ");
  }
}

const query = new Query();
query.where("active"); // report
export const sql = query.build();

class Money {
  constructor(readonly cents: number) {}
  private withCents(cents: number) {
    return new Money(cents);
  }
  negate() {
    return this.withCents(-this.cents);
  }
}

export function refund(amount: Money) {
  amount.negate(); // report
  return amount;
}
