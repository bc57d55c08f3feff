// An entity keeps its values in `props`, which its factory spreads, or which only a setter checks.
abstract class Entity<Props> {
  protected constructor(protected props: Props) {}
}

export class Product extends Entity<{ name: string; note: string; updatedAt: Date }> {
  static create(props: { name: string; note: string }) {
    if (props.name.trim().length < 2) throw new RangeError("name");
    return new Product({ ...props, updatedAt: new Date() });
  }
  rename(name: string) {
    this.props.name = name; // report: `Product.create()`
  }
  annotate(note: string) {
    this.props.note = note;
  }
}

interface Seating { title: string; capacity: number }

export class Room extends Entity<Seating> {
  private constructor(props: Seating) { super(props); }
  static create(props: Seating) { // report: `capacity` is stored unchecked
    return new Room({ ...props });
  }
  changeCapacity(capacity: number) {
    if (capacity < 1) throw new RangeError("capacity");
    this.props.capacity = capacity;
  }
}

export class Hall {
  constructor(private props: Seating) {} // report: `capacity` is stored unchecked
  set capacity(capacity: number) {
    if (capacity < 1) throw new RangeError("capacity");
    this.props.capacity = capacity;
  }
}

export class CheckedHall {
  constructor(private props: Seating) { this.capacity = props.capacity; }
  set capacity(capacity: number) {
    if (capacity < 1) throw new RangeError("capacity");
    this.props.capacity = capacity;
  }
}

export class GrowingHall {
  constructor(private props: Seating) {}
  changeCapacity(capacity: number) {
    if (capacity < this.props.capacity) throw new RangeError("a hall cannot shrink");
    this.props.capacity = capacity;
  }
}

export class Booth {
  private constructor(private props: Seating) {}
  static create(props: Omit<Seating, "capacity">) {
    return new Booth({ capacity: 1, ...props });
  }
  changeCapacity(capacity: number) {
    if (capacity < 1) throw new RangeError("capacity");
    this.props.capacity = capacity;
  }
}

export class MergedHall {
  constructor(private props: Seating) { Object.assign(this, props); }
  set capacity(capacity: number) {
    if (capacity < 1) throw new RangeError("capacity");
    this.props.capacity = capacity;
  }
}
