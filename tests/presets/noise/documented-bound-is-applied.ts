// JSDoc gives a bound and says that values outside it are allowed.
export class Pool {
  /** @param size Must be at least 1; smaller values are treated as 1. */
  constructor(private readonly size: number) {}
  get workers() { return Math.max(1, this.size); }
}
export class Faulty {
  /** @param size Must be at least 1. */
  constructor(readonly size: number) {} // report
}
