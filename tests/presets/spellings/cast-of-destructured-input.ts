// Input is still input once it is destructured or trimmed.
type Email = string & { readonly __brand: "Email" };
export function parseEmail(text: string): Email {
  if (!text.includes("@")) throw new TypeError("not an email");
  return text as Email;
}
export function direct(req: { body: { email: string } }) {
  return req.body.email as Email; // report
}
export function destructured(req: { body: { email: string } }) {
  const { email } = req.body;
  return email as Email; // report
}
export function trimmed(req: { body: { email: string } }) {
  return req.body.email.trim() as Email; // report
}
export function trimmedParameter(text: string) {
  return text.trim() as Email; // report
}
