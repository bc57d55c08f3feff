// A filter that does not look at the outcomes has not checked them.
import type { Result } from "neverthrow";

declare const parsed: Result<number, Error>[];

export const truthy = parsed.filter(Boolean).map((each) => each._unsafeUnwrap()); // report
export const first = parsed.filter((_, at) => at < 3).map((each) => each._unsafeUnwrap()); // report
export const good = parsed.filter((each) => each.isOk()).map((each) => each._unsafeUnwrap());
