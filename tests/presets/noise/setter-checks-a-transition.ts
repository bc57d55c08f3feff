// A test against the old state, made through a constant or a method, is a rule for changes.
const NEXT: Record<string, string[]> = { new: ["paid"], paid: ["shipped"] };
export class Order {
  constructor(private status: string) {}
  moveTo(status: string) {
    const allowed = NEXT[this.status];
    if (!allowed.includes(status)) throw new Error("bad transition");
    this.status = status;
  }
}
export class Job {
  constructor(private status: string) {}
  canMoveTo(status: string) {
    return NEXT[this.status].includes(status);
  }
  moveTo(status: string) {
    if (!this.canMoveTo(status)) throw new Error("bad transition");
    this.status = status;
  }
}
