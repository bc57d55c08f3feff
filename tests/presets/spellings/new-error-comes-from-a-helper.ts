// A helper of any name makes the new error. A code that is destructured still singles out a condition.
import { err, type Result } from "neverthrow";

class Unreadable extends Error {}
declare function read(): Result<string, Error>;
declare function slurp(): Promise<string>;
const unreadable = () => new Unreadable("no config");

export function config() {
  const text = read();
  if (text.isErr()) return err(unreadable()); // report
  return text;
}

export async function optional() {
  try {
    return await slurp();
  } catch (error) {
    const { code } = error as { code?: string };
    if (code !== "ENOENT") throw error;
    throw new Unreadable("none");
  }
}
