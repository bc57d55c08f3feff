// Of several validators, the message names the one that bears the name of the brand.
type Email = string & { readonly __brand: "Email" };
export const isEmail = (text: string): text is Email => text.includes("@");
export function parseEmail(text: string): Email {
  if (!isEmail(text)) throw new TypeError("not an email");
  return text;
}
export function readRecipient(text: string) {
  const email = text as Email;
  if (!email.includes("@")) throw new TypeError("no recipient");
  return email;
}
export const sender = (text: string) => text as Email; // report
