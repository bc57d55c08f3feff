// An aggregate starts blank to replay its events, which were checked when they were raised.
export class Cart {
  private constructor(private owner: string, private limit: number) {}
  static create(owner: string, limit: number) {
    if (!owner.trim()) throw new Error("owner");
    if (limit <= 0) throw new Error("limit");
    return new Cart(owner, limit);
  }
  static fromEvents(events: { limit: number }[]) {
    const cart = new Cart("", 0);
    for (const event of events) cart.onLimitChanged(event);
    return cart;
  }
  changeLimit(limit: number) {
    if (limit <= 0) throw new Error("limit");
    this.onLimitChanged({ limit });
  }
  onLimitChanged(event: { limit: number }) {
    this.limit = event.limit;
  }
}
