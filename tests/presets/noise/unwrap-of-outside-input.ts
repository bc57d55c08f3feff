// What a request or a form field holds is not yet the program's own data.
import { err, ok, type Result } from "neverthrow";

class Email {
  private constructor(readonly text: string) {}
  static create(text: string): Result<Email, Error> {
    return text.includes("@") ? ok(new Email(text)) : err(new Error("invalid"));
  }
}
declare function deleteUserById(id: string): Result<void, Error>;

export async function fromRequest(request: Request) {
  const user = (await request.json()) as { email: string };
  return Email.create(user.email)._unsafeUnwrap(); // report
}

export const fromField = (field: HTMLInputElement) => Email.create(field.value)._unsafeUnwrap(); // report

export const fromRecord = (user: { email: string }) => Email.create(user.email)._unsafeUnwrap();

export function remove(order: { id: string; userId: string }) {
  deleteUserById(order.userId)._unsafeUnwrap(); // report
}
