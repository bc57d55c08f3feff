// A method relies on the form of a text that it has tidied or destructured.
export class Plain {
  constructor(readonly email: string) {} // report
  get domain() { return this.email.split("@")[1]; }
}
export class Lowered {
  constructor(readonly email: string) {} // report
  get domain() { return this.email.toLowerCase().split("@")[1]; }
}
export class Destructured {
  constructor(readonly email: string) {} // report
  get domain() { const { email } = this; return email.split("@")[1]; }
}
export class At {
  constructor(readonly email: string) {} // report
  get domain() { return this.email.split("@").at(1)!; }
}
