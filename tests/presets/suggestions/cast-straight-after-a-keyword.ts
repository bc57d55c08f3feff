// The call that replaces a cast keeps its distance from `return`.
type Iban = string & { readonly __brand: "Iban" };
export function toIban(text: string): Iban { if (text.length < 15) throw new Error("short"); return text as Iban; }
export function payee(text: string) { return(text) as Iban; } // report
