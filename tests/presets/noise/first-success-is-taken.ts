// Outcomes that stand in for each other, of which the first success is returned.
import type { ResultAsync } from "neverthrow";

declare function quote(source: string): ResultAsync<number, Error>;
declare function record(): ResultAsync<void, Error>;

export async function inTurn() {
  const [fresh, mirrored, cached] = await Promise.all([quote("a"), quote("b"), quote("c")]);
  if (fresh.isOk()) return fresh.value;
  if (mirrored.isOk()) return mirrored.value;
  if (cached.isOk()) return cached.value;
  throw fresh.error;
}

export async function chosen() {
  const [fresh, cached] = await Promise.all([quote("a"), quote("c")]);
  return fresh.isOk() ? fresh : cached;
}

export async function orTheOther() {
  const [fresh, cached] = await Promise.all([quote("a"), quote("c")]);
  if (fresh.isOk()) return fresh;
  return cached;
}

export async function noAlternative() {
  const recorded = await record(); // report
  const fresh = await quote("a");
  if (fresh.isOk()) return fresh.value;
  if (recorded.isErr()) throw recorded.error;
  return 0;
}
