// A method that copes with a missing part does not rely on the form.
export class ByDefault {
  constructor(readonly email: string) {}
  get domain() { const [, domain = ""] = this.email.split("@"); return domain; }
}
export class ByTest {
  constructor(readonly email: string) {}
  get domain() { const domain = this.email.split("@")[1]; return domain ? domain : "none"; }
}
export class ByNullish {
  constructor(readonly email: string) {}
  get domain() { return this.email.split("@")[1] ?? ""; }
}
