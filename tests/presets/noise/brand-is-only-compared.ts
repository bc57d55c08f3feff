// A brand that is only an index, or one side of a comparison, misleads no code.
type Email = string & { readonly __brand: "Email" };
export function parseEmail(text: string): Email {
  if (!text.includes("@")) throw new TypeError("not an email");
  return text as Email;
}
export const viaMap = (m: Map<Email, number>, s: string) => m.get(s as Email);
export const viaRecord = (m: Record<Email, number>, s: string) => m[s as Email];
export const viaIn = (m: Record<Email, number>, s: string) => (s as Email) in m;
export const compared = (mine: Email, s: string) => mine === (s as Email);
