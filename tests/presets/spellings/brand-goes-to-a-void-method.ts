// A cast to a brand is given to a method that returns nothing.
type Email = string & { __brand: "Email" };
export function parseEmail(text: string): Email {
  if (!text.includes("@")) throw new Error("not an email");
  return text as Email;
}
interface Mailer { enqueue(to: Email): void; send(to: Email): Promise<void> }
export function later(mailer: Mailer, email: string) {
  mailer.enqueue(email as Email); // report
}
export async function now(mailer: Mailer, email: string) {
  await mailer.send(email as Email); // report
}
