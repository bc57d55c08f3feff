// Errors that come from a helper, in a list, from a step of a pipe, or as a plain reply.
import { Either, flow, pipe } from "effect";

declare function write(): Promise<void>;
const toError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));
async function persist() {
  try { await write(); return null; } catch (thrown) { return toError(thrown); }
}

interface Stored { url: string }
declare function put(): Stored | { success: false; error: string };

interface ToastInfo { kind: "info"; text: string }
interface ToastError { kind: "error"; text: string }
declare function notify(text: string): ToastInfo | ToastError;

class NotFound extends Error {}
declare function find(id: string): Promise<Stored | NotFound>;

export async function run(ids: string[]) {
  await persist(); // report
  put(); // report
  notify("saved");
  const all = (await Promise.all(ids.map(find))) as Stored[]; // report: a cast
  const mixed = (await Promise.all(ids.map(find))) as (Stored | Error)[];
  return [all, mixed];
}

declare function decode(text: string): Either.Either<number, Error>;
export const piped = (text: string) => pipe(text, decode, Either.getOrThrow); // report
export const decodeOrThrow = flow(decode, Either.getOrThrow);
export const fixed = pipe("12", decode, Either.getOrThrow);

class Renaming {
  constructor(readonly problems: string[]) {}
  get isFailure() { return this.problems.length > 0; }
}
declare function save(): { success: true; value: number } | { success: false; error: Error };

export function hasFailed(renamed: Renaming) {
  const saved = save();
  return renamed.isFailure || !saved.success;
}
