// The element is checked under the index that it is unwrapped with.
import type { Result } from "neverthrow";
export function total(all: Result<number, Error>[]) {
  let sum = 0;
  for (let i = 0; i < all.length; i++) {
    if (all[i].isErr()) continue;
    sum += all[i]._unsafeUnwrap();
  }
  for (const each of all) {
    if (each.isErr()) continue;
    sum += each._unsafeUnwrap();
  }
  return sum;
}
export function other(all: Result<number, Error>[], i: number, j: number) {
  return all[i].isOk() ? all[j]._unsafeUnwrap() : 0; // report
}
