// A lookup or a clean-up may fail, and the code shows that it is meant to. A write may not.
import type { Result } from "neverthrow";
import type { Either } from "purify-ts";

declare function attemptAsync<T>(work: () => Promise<T>): Promise<Result<T, Error>>;
declare function rm(path: string): Promise<void>;
declare function fetchImage(path: string): Promise<string>;
declare function saveImage(path: string): Promise<void>;
declare function findToken(id: string): Either<Error, string>;
declare function storeToken(id: string): Either<Error, string>;
declare function use(token: string): void;

export async function tidy(path: string) {
  await attemptAsync(() => rm(path));
  await attemptAsync(() => fetchImage(path));
  await attemptAsync(() => saveImage(path)); // report
  const image = await attemptAsync(() => fetchImage(path)); // report
}

export function tokens(id: string) {
  findToken(id).ifRight(use);
  const found = findToken(id);
  found.ifRight(use);
  findToken(id); // report
  storeToken(id).ifRight(use); // report
}

declare function retry<T>(job: () => Promise<T>): Promise<T>;

export async function retried(path: string) {
  await retry<void | Error>(async () => {
    await saveImage(path);
  });
  await retry<void | Error>(() => (path ? saveImage(path) : Promise.reject(new Error("no path"))));
  await retry<void | Error>(async () => (path ? saveImage(path) : new Error("no path"))); // report
}

export async function watch(stream: { unsubscribed: boolean }, id: string) {
  const stored = storeToken(id);
  if (stream.unsubscribed) return;
  if (stored.isLeft()) console.error(stored.extract());
}
