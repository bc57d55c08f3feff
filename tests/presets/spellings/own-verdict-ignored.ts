// A constructor asks the new object whether it is valid, and does not look at the answer.
export class Percentage {
  constructor(readonly value: number) { // report: `isValid()`
    this.isValid();
  }

  isValid(): boolean {
    return this.value >= 0 && this.value <= 100;
  }
}

export class Share {
  constructor(readonly value: number) {
    if (!this.isValid()) throw new RangeError("not a share");
  }

  isValid(): boolean {
    return this.value >= 0 && this.value <= 1;
  }
}
