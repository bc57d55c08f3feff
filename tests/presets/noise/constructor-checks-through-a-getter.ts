// The constructor checks a value through its own getter.
export class ViaGetter {
  constructor(readonly email: string) {
    if (!this.domain) throw new Error("not an address");
  }
  get domain() { return this.email.split("@")[1]; }
}
export class Inline {
  constructor(readonly email: string) {
    if (!this.email.split("@")[1]) throw new Error("not an address");
  }
  get domain() { return this.email.split("@")[1]; }
}
