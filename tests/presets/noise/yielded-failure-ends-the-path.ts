// A generator does not come back from a failure that it yields.
import { Data, Effect, Either } from "effect";
import { err, ok, safeTry } from "neverthrow";

class Refused extends Data.TaggedError("Refused")<{ cause: unknown }> {}
declare function parse(text: string): Either.Either<number, Error>;

export const read = (res: Response) =>
  safeTry(async function* () {
    if (!res.ok) yield* err(await res.text());
    return ok(await res.json());
  });

export const withMaker = (text: string) =>
  Effect.gen(function* () {
    const parsed = parse(text);
    if (Either.isLeft(parsed)) yield* Effect.fail(parsed.left);
    return Either.getOrThrow(parsed);
  });

export const withError = (text: string) =>
  Effect.gen(function* () {
    const parsed = parse(text);
    if (Either.isLeft(parsed)) yield* new Refused({ cause: parsed.left });
    return Either.getOrThrow(parsed);
  });

export const onlyLogs = (text: string) =>
  Effect.gen(function* () {
    const parsed = parse(text);
    if (Either.isLeft(parsed)) yield* Effect.logError(parsed.left);
    return Either.getOrThrow(parsed); // report
  });
