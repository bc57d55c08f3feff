// A callback is given what a schema has just checked.
import { z } from "zod";
type Email = string & { readonly __brand: "Email" };
export function toEmail(text: string): Email {
  if (!text.includes("@")) throw new Error("bad email");
  return text as Email;
}
const schema = z.object({ email: z.email() });
export const branded = z.object({ email: z.email() }).transform((input) => ({ email: input.email as Email }));
export const parse = (raw: unknown) => schema.parseAsync(raw).then((body) => body.email as Email);
declare const procedure: { input<T>(s: z.ZodType<T>): { mutation(f: (o: { input: T }) => unknown): void } };
procedure.input(schema).mutation(({ input }) => input.email as Email);
