// A throw that every caller catches, a wrapped pipeline, an asserted status, and failures with no news.
import type { Redis } from "ioredis";
import { ok, type Result, ResultAsync } from "neverthrow";

class Refused extends Error {}
declare function expect(actual: unknown): { toBe(wanted: unknown): void };
declare const redis: Redis;

async function attempt(url: string): Promise<Result<string, Error>> {
  if (!url) throw new Refused();
  return ok(url);
}

async function attemptElsewhere(url: string): Promise<Result<string, Error>> {
  if (!url) throw new Refused(); // report
  return ok(url);
}

export async function scrape(url: string) {
  try {
    return url.length > 9 ? await attempt(url) : attemptElsewhere(url);
  } catch (error) {
    return console.error(error);
  }
}

const commit = (key: string) => redis.multi().incr(key).exec();
const count = (key: string) => commit(key);

export async function visit() {
  await count("visits");
}

export async function bodyOf(response: Response) {
  if (!response.ok) console.error(await response.text());
  expect(response.ok).toBe(true);
  return await response.json();
}

export function explain(response: Response) {
  if (!response.ok)
    return ResultAsync.fromThrowable(
      () => response.text(),
      () => new Refused(`${response.status}`),
    )();
  return ResultAsync.fromPromise(response.text(), () => new Refused("no body")); // report
}

export const modules = () =>
  Promise.all([import("node:fs"), import("node:path")]).catch(() => {
    throw new Refused("needs Node");
  });
