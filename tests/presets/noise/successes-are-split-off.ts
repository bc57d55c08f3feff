// The successes were split off by `partition`.
import type { Result } from "neverthrow";
declare function partition<T>(xs: T[], f: (x: T) => boolean): [T[], T[]];
declare function parse(s: string): Result<number, "bad">;
export function numbers(rows: string[]) {
  const [good, bad] = partition(rows.map(parse), (r) => r.isOk());
  return { values: good.map((r) => r._unsafeUnwrap()), rejected: bad.length };
}
