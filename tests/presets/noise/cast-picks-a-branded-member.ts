// The value has the brand already, and the cast only picks a member of its union.
type Email = string & { readonly __brand: "Email" };
export function toEmail(text: string): Email {
  if (!text.includes("@")) throw new Error("bad email");
  return text as Email;
}
export function recipient(input: { many: boolean; to: Email | Email[] }) {
  return input.many ? undefined : (input.to as Email);
}
