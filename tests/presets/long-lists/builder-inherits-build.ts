// A class has its builder, whether that gets `build` from a base, a mixin or a merged interface.
export class Quote {
  constructor(readonly from: string, readonly to: string, readonly net: number, readonly tax: number, readonly note: string) {}
}
abstract class Maker<Product> {
  abstract make(): Product;
  build(): Product { return this.make(); }
}
abstract class NamedMaker<Product> extends Maker<Product> {}
export class QuoteBuilder extends NamedMaker<Quote> {
  make() { return new Quote("a", "b", 1, 2, "c"); }
}

export class Order {
  constructor(readonly from: string, readonly to: string, readonly net: number, readonly tax: number, readonly note: string) {}
}
declare function building<Product>(): new () => { build(): Product };
export class OrderBuilder extends building<Order>() {}

export class Refund {
  constructor(readonly from: string, readonly to: string, readonly net: number, readonly tax: number, readonly note: string) {}
}
class Draft {}
export interface RefundBuilder { build(): Refund }
export class RefundBuilder extends Draft {}

export class Receipt {
  constructor(readonly from: string, readonly to: string, readonly net: number, readonly tax: number, readonly note: string) {} // report
}
export class ReceiptDraft extends Draft {}
