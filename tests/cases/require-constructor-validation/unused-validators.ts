export class NeverCalled {
  constructor(readonly size: number) {} // report: validate
  private validate() { if (this.size < 0) throw new RangeError("negative"); }
}
export class HashPrivate {
  constructor(readonly size: number) {} // report
  #checkSize(size: number) { if (size < 0) throw new RangeError("negative"); }
}
export class StaticValidator {
  constructor(readonly size: number) {} // report
  private static assertValid(size: number) { if (size < 0) throw new RangeError("negative"); }
}
export class CalledElsewhere {
  constructor(readonly size: number) {}
  private validate() { if (this.size < 0) throw new RangeError("negative"); }
  save() { this.validate(); }
}
export class PassedOn {
  constructor(readonly size: number) {}
  private validate() { if (this.size < 0) throw new RangeError("negative"); }
  hooks() { return [this.validate.bind(this)]; }
}
export class PublicValidator {
  constructor(readonly size: number) {}
  validate() { if (this.size < 0) throw new RangeError("negative"); }
}
export class ChecksState {
  #open = false;
  constructor(readonly size: number) {}
  private assertOpen() { if (!this.#open) throw new Error("closed"); }
}
