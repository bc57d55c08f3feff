import type { Result } from "neverthrow";

declare function unwrapOrThrow<T, E>(outcome: Result<T, E>): T;
export const raisedOnPurpose = (outcome: Result<number, Error>) => unwrapOrThrow(outcome);
export const unsafe = (outcome: Result<number, Error>) => outcome._unsafeUnwrap(); // report
