// The failure is kept by a hook, compared with `true`, caught on the promise, or let go in so many words.
import { Result as Better } from "better-result";
import type { Result } from "neverthrow";

type Reply = { data: number; error?: undefined } | { data?: undefined; error: Error };
type Pending = Promise<Reply> & { unwrap(): Promise<number> };
declare function useSaveMutation(): readonly [(text: string) => Pending, { isError: boolean }];
declare function useSave(): readonly [(text: string) => Pending, { count: number }];
declare function save(text: string): Pending;
declare function check(text: string): true | Error;
declare function cache(text: string): Promise<Result<void, Error>>;
declare function ping(): Promise<void>;

export function Form() {
  const [send, { isError }] = useSaveMutation();
  const [post] = useSave();
  send("a");
  post("a"); // report
  return isError;
}

export function unwrapped() {
  save("a").unwrap().then(console.info).catch(console.error);
  save("b").unwrap().then(console.info); // report
}

export function checkAll(texts: string[]) {
  for (const text of texts) {
    const verdict = check(text);
    if (verdict !== true) return verdict;
  }
  return check("") === true;
}

export async function letGo() {
  // We ignore caching errors.
  await cache("a");
  await Better.tryPromise({ try: ping, catch: () => undefined });
}

export async function notLetGo() {
  // Never ignore errors here.
  await cache("b"); // report
  await Better.tryPromise({ try: ping, catch: (cause) => new Error("no ping", { cause }) }); // report
}

class Internal extends Error {
  constructor(message: string, override readonly cause?: unknown) { super(message); }
}
export async function textAsTheCause(hasDetail: boolean) {
  try {
    await ping();
  } catch (error) {
    if (hasDetail) return new Internal("no ping", String(error));
    return new Internal(`no ping: ${String(error)}`); // report
  }
}
