// A function named `unwrap` is there to throw.
import type { Result } from "neverthrow";

export async function* unwrap<T, E>(source: AsyncIterable<Result<T, E>>) {
  for await (const outcome of source) yield outcome._unsafeUnwrap();
}
export async function* values<T>(source: AsyncIterable<Result<T, Error>>) {
  for await (const outcome of source) yield outcome._unsafeUnwrap(); // report
}
