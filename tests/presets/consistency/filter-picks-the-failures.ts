// A filter is judged by its body, whatever its name.
import type { Result } from "neverthrow";
const failed = (each: Result<number, Error>) => each.isErr();
const isBad = (each: Result<number, Error>) => each.isErr();
export const inline = (all: Result<number, Error>[]) => all.filter((each) => each.isErr()).map((each) => each._unsafeUnwrap()); // report
export const named = (all: Result<number, Error>[]) => all.filter(failed).map((each) => each._unsafeUnwrap()); // report
export const renamed = (all: Result<number, Error>[]) => all.filter(isBad).map((each) => each._unsafeUnwrap()); // report
