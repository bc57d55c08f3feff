export class Destructured { constructor({ items }: { items: number[] }) { items.reverse(); } } // report: `items`
export class Declared {
  /** @mutates items */
  constructor({ items }: { items: number[] }) { items.reverse(); }
}
