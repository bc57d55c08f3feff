// A factory makes the instance, and then calls its `validate()`.
export class Item {
  private constructor(private price: number) {}
  static create(price: number) {
    const item = new Item(price);
    item.validate();
    return item;
  }
  private validate() {
    if (this.price < 0) throw new Error("negative price");
  }
  setPrice(price: number) {
    this.price = price; // report
  }
}
