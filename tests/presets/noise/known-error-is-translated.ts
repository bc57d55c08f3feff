// One known kind of error becomes another, which says all that it did.
import { Data, Effect, Schema } from "effect";
import { err, ok, type Result } from "neverthrow";

class Disabled extends Schema.TaggedError<Disabled>()("Disabled", { provider: Schema.String }) {}
class Throttled extends Data.TaggedError("Throttled")<{ provider: string; retryAfter: number }> {}
class NoProvider extends Data.TaggedError("NoProvider")<{ provider: string; cause?: unknown }> {}
const isDisabled = Schema.is(Disabled);
declare const link: Effect.Effect<string, Disabled>;
declare const signIn: Effect.Effect<string, Disabled | Throttled>;
declare const provider: string;

export const onlyKind = link.pipe(Effect.mapError(() => new NoProvider({ provider })));
export const byGuard = signIn.pipe(Effect.mapError((error) => (isDisabled(error) ? new NoProvider({ provider }) : error)));
export const byTag = signIn.pipe(Effect.catchTag("Disabled", () => Effect.fail(new NoProvider({ provider }))));
export const losesTheDelay = signIn.pipe(Effect.catchTag("Throttled", () => Effect.fail(new NoProvider({ provider })))); // report
export const anyKind = signIn.pipe(Effect.mapError(() => new NoProvider({ provider }))); // report

class BufferFull extends Error {
  constructor(size: number) { super(`full at ${size}`); }
}
class StaleCommit extends Error {
  constructor(readonly commit: string) { super(`commit was at ${commit}`); }
}
class QueryFailed extends Error {
  constructor(readonly inner: Error) { super(`query failed: ${inner.message}`); }
}
class Rejected extends Error {
  constructor(message: string, options?: ErrorOptions) { super(message, options); }
}
declare function write(): Promise<void>;

export const commit = () =>
  write().catch((error: unknown) => {
    if (error instanceof BufferFull) throw new Rejected("too slow");
    else if (error instanceof StaleCommit) throw new Rejected(error.message);
    else throw error;
  });
export const losesTheCommit = () =>
  write().catch((error: unknown) => {
    if (error instanceof StaleCommit) throw new Rejected("stale"); // report
    else throw error;
  });
export const losesTheInner = () =>
  write().catch((error: unknown) => {
    if (error instanceof QueryFailed) throw new Rejected(error.message); // report
    else throw error;
  });

type PortError = { type: "io"; message: string } | { type: "driver"; message: string; cause?: unknown };
interface Port {
  start(): Promise<Result<void, PortError>>;
  stop: () => Promise<Result<void, PortError>>;
}
export const port: Port = {
  async start() {
    try {
      return ok(await write());
    } catch (error) {
      return err({ type: "io", message: String(error) });
    }
  },
  stop: async () => {
    try {
      return ok(await write());
    } catch (error) {
      return err({ type: "driver", message: String(error) }); // report
    }
  },
};
