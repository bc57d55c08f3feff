// A failure is noted in a record or by a `?:`, and the note is tested before the value is taken.
import { z } from "zod";
export function read(input: unknown) {
  const email = z.email().safeParse(input);
  const errors: Record<string, string> = {};
  if (!email.success) errors.email = "Enter an email address";
  if (Object.keys(errors).length > 0) return { errors };
  return { email: email.data! };
}
export function firstProblem(input: unknown) {
  const email = z.email().safeParse(input);
  const problem = !email.success ? "Bad email" : null;
  if (problem) return { problem };
  return { email: email.data! };
}
export function otherField(input: unknown) {
  const [email, name] = [z.email().safeParse(input), z.string().safeParse(input)];
  const errors: Record<string, string> = {};
  if (!name.success) errors.name = "Enter a name";
  if (Object.keys(errors).length > 0) return { errors, given: email };
  return { email: email.data! }; // report
}
