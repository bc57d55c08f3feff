// A step's handler receives the failure of a check, or of one tag, and the new error says what it was.
import { Data, Effect, flow, Schema } from "effect";
import { err, ok, Result, ResultAsync } from "neverthrow";

class ArgumentError extends Error {}
class Busy extends Data.TaggedError("Busy") {}
class Broken extends Data.TaggedError("Broken")<{ readonly cause: unknown }> {}
const Settings = Schema.Struct({ host: Schema.String });
declare function read(path: string): Promise<string>;
declare function access(path: string): Promise<void>;
declare function send(): Effect.Effect<void, Busy | Broken>;

export const decoded = (given: unknown) =>
  Schema.decodeUnknown(Settings)(given).pipe(Effect.mapError(() => new ArgumentError("Invalid settings")));

export const unexplained = (given: unknown) =>
  Schema.decodeUnknown(Settings)(given).pipe(Effect.mapError(() => new ArgumentError("Cannot start"))); // report

export const parsed = (text: string) =>
  Effect.try({ try: () => JSON.parse(text) as unknown, catch: () => new ArgumentError(`Malformed JSON: ${text}`) });

export const parse = Result.fromThrowable(JSON.parse, () => new ArgumentError("Invalid JSON"));

export const loaded = (path: string) =>
  Effect.tryPromise({
    try: async () => JSON.parse(await read(path)) as unknown,
    catch: () => new ArgumentError("Invalid settings"), // report
  });

export const fetched = (path: string) => ResultAsync.fromPromise(read(path), () => new ArgumentError("Invalid path")); // report

export async function present(path: string) {
  try {
    await access(path);
  } catch {
    throw new ArgumentError("The file was not found");
  }
}

export const late = () =>
  send().pipe(Effect.timeout(10), Effect.catchTag("TimeoutException", () => Effect.fail(new ArgumentError("too slow"))));

export const busy = () => send().pipe(Effect.catchTags({ Busy: (busy) => Effect.fail(new ArgumentError(busy._tag)) }));

export const broken = () => send().pipe(Effect.catchTag("Broken", () => Effect.fail(new ArgumentError("not sent")))); // report

export async function once(path: string) {
  try {
    return ok(await read(path));
  } catch (error) {
    return err(
      error instanceof Error
        ? new ArgumentError(error.message) // report
        : new ArgumentError("unreadable"),
    );
  }
}

export const shown = (path: string, context: { error(text: string): void }) =>
  ResultAsync.fromPromise(read(path), (reason) => {
    context.error(`unreadable: ${reason}`);
    return new ArgumentError("unreadable");
  });

export const observed = () =>
  send().pipe(Effect.tapError(Effect.logError), Effect.mapError(() => new ArgumentError("not sent")));

export const composed = flow(send, Effect.tapError(Effect.logError), Effect.mapError(() => new ArgumentError("not sent")));

export const subjectFirst = (given: unknown) =>
  Effect.mapError(Schema.decodeUnknown(Settings)(given), () => new ArgumentError("Invalid settings"));
