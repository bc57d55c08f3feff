// A value object checks against a private static list.
export class Currency {
  private static readonly SUPPORTED = ["USD", "EUR"];
  constructor(readonly code: string) {
    if (!Currency.SUPPORTED.includes(code)) throw new Error("unsupported");
  }
}
export const pound = () => new Currency("GBP"); // report

export class Locale {
  private static readonly KNOWN = ["en"];
  static register(code: string) { this.KNOWN.push(code); }
  constructor(readonly code: string) {
    if (!Locale.KNOWN.includes(code)) throw new Error("unknown");
  }
}
export const french = () => new Locale("fr");
