export class Discount {
  #percent: number;

  // `new Discount(150)` pays the customer.
  constructor(percent: number) {
    this.#percent = percent;
  }

  set percent(percent: number) {
    if (percent < 0 || percent > 100) throw new RangeError("percent must be from 0 to 100");
    this.#percent = percent;
  }

  applyTo(cents: number): number {
    return Math.round(cents * (1 - this.#percent / 100));
  }
}
