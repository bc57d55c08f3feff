// Setters that store through one generic helper, by a key or by a patch.
interface Offer { price: number; cost: number }

export class ByKey {
  private offer: Offer = { price: 1, cost: 1 };
  private set<Key extends keyof Offer>(key: Key, value: Offer[Key]) { this.offer[key] = value; return this; }
  price(price: number) { return this.set("price", price); }
  cost(cost: number) { return this.set("price", cost); } // report: leaves `offer.cost` alone
  free() { return this.set("price", 0).set("cost", 0); }
  build() { return { ...this.offer }; }
}

export class ByPatch {
  private offer: Partial<Offer> = {};
  private with(patch: Partial<Offer>) { this.offer = { ...this.offer, ...patch }; return this; }
  price(price: number) { return this.with({ price }); }
  cost(cost: number) { return this.with({ cost }); }
  raise(by: number) { return this.with({ price: (this.offer.price ?? 0) + by }); }
  like(other: Partial<Offer>) { return this.with(other); }
  build() {
    if (this.offer.price === undefined) throw new Error("no price");
    return { ...this.offer };
  }
}

export class ByMerge {
  private offer: Offer = { price: 1, cost: 1 };
  price(price: number) { Object.assign(this.offer, { price }); return this; }
  cost(cost: number) { Object.assign(this.offer, { cost }); return this; }
  build() { return { ...this.offer }; }
}

export const offers = (other: Partial<Offer>) => [
  new ByKey().price(1).price(2).build(), // report
  new ByKey().free().price(2).build(),
  new ByPatch().price(1).price(2).build(), // report
  new ByPatch().price(1).cost(2).build(),
  new ByPatch().price(1).raise(2).build(),
  new ByPatch().cost(2).build(), // report: price()
  new ByPatch().like(other).build(),
  new ByMerge().price(1).price(2).build(), // report
  new ByMerge().price(1).cost(2).build(),
];
