// A `map` that joins outcomes, a list of replies, a Vue ref, and names that only look crossed.
import { Data, Effect } from "effect";

type Outcome<T> = { ok: true; value: T } | { ok: false; error: string };
declare class Task<T> {
  isOk(): boolean;
  isErr(): boolean;
  error: string;
  map<U>(step: (value: T) => Task<U>): Task<U>;
  map<U>(step: (value: T) => U): Task<U>;
}
declare function write(name: string): Task<void>;

export const isWritten = () => write("source").map(() => write("map")).isOk();

class BatchFailed extends Error { readonly size = 0; }
declare function send(): Promise<Outcome<number>[]>;

export async function execute(size: number): Promise<Outcome<number>[]> {
  if (size > 100) throw new BatchFailed();
  return send();
}

declare const isMounted: { value: boolean };
declare function load(): Promise<Outcome<number>>;

export async function show() {
  const loaded = await load();
  if (!isMounted.value) return;
  if (!loaded.ok) console.error(loaded.error);
}

class NoTenant extends Data.TaggedError("NoTenant") {}

export const perRequest = Effect.gen(function* () {
  if (!process.env.TENANT) return yield* new NoTenant();
  return Effect.gen(function* () {
    return yield* Effect.succeed({ tenant: "a" });
  });
});

declare function set(path: string, value: unknown): void;

export function attach(form: FormData, fileKey: string, file: { name: string; data: Blob }, val: string, stubModulePath: string) {
  form.append(fileKey, file.data, file.name);
  set(val, stubModulePath);
}

export function store(path: string, value: string) {
  set(value, path); // report
}

class SessionError extends Error {}

export function answerOf(session: { pages: Record<string, { answer: string }> }) {
  try {
    return session.pages.risk.answer;
  } catch {
    throw new SessionError("No answer found");
  }
}

type HeldError<E> = { type: "error"; error: E; data?: never };
type HeldData<T> = { type: "success"; error?: never; data: T };
declare class Either<E, T> {
  value: HeldError<E> | HeldData<T>;
  isError(): this is this & { value: HeldError<E> };
  isSuccess(): this is this & { value: HeldData<T> };
}
declare function publish(): Either<"NO_BRANCH" | "NO_TOKEN", number>;

export function problemOf() {
  const published = publish();
  return published.value.error;
}

export function orCreate(isForced: boolean, create: () => void) {
  const published = publish();
  if (published.isError()) {
    if (isForced && published.value.error === "NO_BRANCH") create();
    else return { failed: published.value.error };
  }
  return undefined;
}
