// Under the constructor's name, the value would be hidden by the callback's parameter.
export class Ranking {
  #ranks: number[];
  constructor(x: number[]) { this.#ranks = x; } // report
  set ranks(v: number[]) {
    if (v.some((x) => x > v.length)) throw new RangeError("rank out of range");
    this.#ranks = v;
  }
  get ranks() { return this.#ranks; }
}
