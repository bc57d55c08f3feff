// The original is empty, expected or beside the point, and the new error says what matters.
import { Effect } from "effect";
import { Result } from "neverthrow";

class Refused extends Error {}
class RedactedError extends Error {}
declare function store(text: string): Promise<void>;
declare function storeNow(text: string): number;

export const signer = (wallet?: object) =>
  Effect.fromNullable(wallet).pipe(Effect.mapError(() => new Refused("no wallet")));

function relativePath(text: string) {
  if (text.startsWith("/")) throw new Error("absolute");
  return text.trim();
}

function storedPath(text: string) {
  return storeNow(relativePath(text));
}

export function checked(text: string) {
  try {
    return relativePath(text);
  } catch {
    throw new Refused(`the path must be relative: ${text}`);
  }
}

export function checkedAndStored(text: string) {
  try {
    return storedPath(text);
  } catch {
    throw new Refused(`the path must be relative: ${text}`); // report
  }
}

export const decoded = Result.fromThrowable(
  (text: string) => Buffer.from(text, "base64").toString(),
  () => new Refused("invalid base64"),
);

export async function body(response: Response) {
  try {
    return await response.json();
  } catch {
    if (!response.ok) throw new Refused(`the server answered ${response.status}`);
    throw new Refused("no answer"); // report
  }
}

export async function hidden(secret: string) {
  try {
    await store(secret);
  } catch {
    throw new RedactedError("not stored");
  }
}

export async function byFlag(code: string) {
  try {
    await store(code);
  } catch (error) {
    const text = (error as Error).message;
    const isDuplicate = text.includes("already exists");
    if (isDuplicate) throw new Refused(`${code} is in use`);
    throw new Refused("not stored"); // report
  }
}
