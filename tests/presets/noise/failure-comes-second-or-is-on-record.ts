// A wind-up after another failure, an echo, a missing value, and errors that hold nothing or were logged.
import { access } from "node:fs/promises";
import { err, ok, type Result } from "neverthrow";
import { Maybe } from "purify-ts";

declare const link: Record<"open" | "send" | "close", () => Result<void, Error>>;

export function exchange() {
  const sent = link.send();
  if (sent.isErr()) {
    link.close();
    return err(sent.error);
  }
  link.close(); // report
  return ok();
}

export const inAStep = () =>
  link.send().mapErr((error) => {
    link.close();
    link.open(); // report
    return error;
  });

declare function warn(input: string | Error): string | Error;

export function greet(name: string | undefined) {
  warn(`no session for ${name}`);
  Maybe.fromNullable(name).toEither(new Error("no name")).ifRight(console.info);
}

type EmptyFailure = { isError: true };
declare function secret(): { isError: false; value: string } | EmptyFailure;

export function key() {
  const found = secret();
  if (found.isError) throw new Error("no key");
  return found.value;
}

declare function patch(): Promise<{ name?: string }>;

async function update(): Promise<Result<string, Error>> {
  const { name } = await patch();
  if (name) return ok(name);
  console.error("the device was not updated");
  return err(new Error("no name in the reply"));
}

export async function rename() {
  const updated = await update();
  if (updated.isErr()) throw new Error("not renamed");
  return updated.value;
}

class NotDetected extends Error {}

export async function lockFile(path: string) {
  try {
    await access(path);
    return path;
  } catch {
    throw new NotDetected();
  }
}
