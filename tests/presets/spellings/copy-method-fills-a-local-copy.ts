// A copying method changes a list or a map that it has just made, and the copy is dropped.
class Cart {
  constructor(readonly items: readonly string[]) {}
  withItem(item: string): Cart {
    const items = [...this.items];
    items.push(item);
    return new Cart(items);
  }
}

class Labels {
  constructor(readonly entries: ReadonlyMap<string, string>) {}
  withLabel(key: string, text: string): Labels {
    const entries = new Map(this.entries);
    entries.set(key, text);
    return new Labels(entries);
  }
}

export function fill(cart: Cart, labels: Labels) {
  cart.withItem("pear"); // report
  labels.withLabel("env", "prod"); // report
  return { cart, labels };
}
