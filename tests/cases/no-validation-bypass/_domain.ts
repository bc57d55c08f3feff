import { err, ok, type Result } from "neverthrow";
import { z } from "zod";
export class Slug {
  constructor(readonly value: string) {}
  static parse(text: string): Slug { if (!/^[a-z-]+$/.test(text)) throw new Error("not a slug"); return new Slug(text); }
}
export class Age {
  constructor(readonly years: number) {}
  static create(years: number): Result<Age, "negative"> { return years < 0 ? err("negative") : ok(new Age(years)); }
}
export class Gauge {
  label = "";
  constructor(public level: number) { if (level < 0) throw new RangeError("negative"); }
}
export type Iban = string & { readonly __brand: "Iban" };
export function toIban(text: string): Iban { if (text.length < 15) throw new Error("short"); return text as Iban; }
export const Mail = z.email().brand<"Mail">();
export type Mail = z.infer<typeof Mail>;
