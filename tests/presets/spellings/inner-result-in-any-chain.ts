// A nested outcome is lost in a `match` and in a `pipe` too.
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type { Result } from "neverthrow";

declare function draft(): Result<string, "blank">;
declare function publish(text: string): Result<void, "offline">;
declare function read(): E.Either<"blank", string>;
declare function write(text: string): E.Either<"full", void>;

export const matched = () =>
  draft()
    .map((text) => publish(text)) // report
    .match(
      () => "sent",
      (error) => error,
    );

export const opened = () =>
  draft()
    .map((text) => publish(text))
    .match(
      (sent) => (sent.isOk() ? "sent" : sent.error),
      (error) => error,
    );

export const piped = () => E.isRight(pipe(read(), E.map(write))); // report
export const chained = () => E.isRight(pipe(read(), E.flatMap(write)));
export const handedOn = () => pipe(read(), E.map(write));
