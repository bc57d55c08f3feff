// `newName` is the `name` that the constructor takes.
export class Pool2 {
  constructor(private size: number) {} // report
  resize(size: number) {
    if (size < 1) throw new RangeError("size");
    this.size = size;
  }
}
export class Team {
  constructor(private name: string) {} // report
  rename(newName: string) {
    if (!newName.trim()) throw new TypeError("blank");
    this.name = newName.trim();
  }
}
