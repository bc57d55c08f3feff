// An entity that keeps its checked values in one object, and a method that stores one unchecked.
abstract class Entity<Props> {
  protected constructor(protected readonly props: Props) {}
}

export class Product extends Entity<{ name: string; price: number }> {
  private constructor(props: { name: string; price: number }) {
    super(props);
  }
  static create(props: { name: string; price: number }): Product {
    if (props.price < 0) throw new RangeError("price");
    return new Product(props);
  }
  changePrice(price: number) {
    this.props.price = price; // report: price < 0
  }
  reprice(price: number) {
    if (price < 0) throw new RangeError("price");
    this.props.price = price;
  }
  raise(by: number) {
    this.props.price = this.props.price + by;
  }
  rename(name: string) {
    this.props.name = name;
  }
}

export class Course {
  private readonly props: { seats: number; title: string };
  constructor(props: { seats: number; title: string }) {
    if (props.seats < 0) throw new RangeError("seats");
    if (!props.title.trim()) throw new RangeError("title");
    this.props = { ...props };
  }
  set seats(seats: number) {
    this.props.seats = seats; // report
  }
  fit(names: string[]) {
    this.props.seats = names.length;
  }
  markCopy(suffix: string) {
    this.props.title = `Copy ${suffix}`;
  }
}

type Stock = { units: number; shelf: string };

export class Article extends Entity<Stock> {
  static create(props: Stock): Article {
    if (props.units < 0) throw new RangeError("units");
    return new Article(props);
  }
  count(units: number) {
    this.props.units = units; // report
  }
  patch(patch: Partial<Stock>) {
    Object.assign(this.props, patch); // report
  }
  move(patch: Pick<Stock, "shelf">) {
    Object.assign(this.props, patch);
  }
}

export class Bin {
  private constructor(private props: Stock) {}
  static create(props: Stock): Bin {
    if (props.units < 0) throw new RangeError("units");
    return new Bin(props);
  }
  update(patch: Partial<Stock>) {
    this.props = { ...this.props, ...patch }; // report
  }
  updateChecked(patch: Partial<Stock>) {
    this.props = { ...this.props, ...patch };
    this.validate();
  }
  relabel(patch: Partial<Stock>) {
    this.props = { ...this.props, ...patch, units: this.props.units };
  }
  private validate() {
    if (this.props.units < 0) throw new RangeError("units");
  }
}
