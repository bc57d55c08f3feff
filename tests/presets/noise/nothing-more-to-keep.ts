// The original is a fixed code, was written to `stderr`, or is a parse error whose message says it all.
import { Effect, Schema } from "effect";
import { err, ok, type Result } from "neverthrow";

class SetupError extends Error {}
declare function open(): Result<number, Error>;

function portOf(text: string): Result<number, string> {
  return text ? ok(Number(text)) : err("empty");
}

export const port = (text: string) => portOf(text).mapErr(() => new SetupError("no port"));

export function opened() {
  const handle = open();
  if (handle.isOk()) return handle.value;
  process.stderr.write(`${handle.error.message}\n`);
  throw new SetupError("cannot open");
}

export const decoded = (input: unknown) =>
  Schema.decodeUnknown(Schema.Number)(input).pipe(
    Effect.mapError((error) => new SetupError(error.message)),
  );

export const lost = () => open().mapErr((error) => new SetupError(error.message)); // report
