// An Effect that a statement only names, or that other work takes as its value.
import { Data, Effect, Stream } from "effect";

declare function send(to: string): Effect.Effect<void, Error>;
declare function find(): Effect.Effect<string, Error>;
declare const mail: { flush: Effect.Effect<void> };
class Missing extends Data.TaggedError("Missing") {}

export const migrate = send("ops");

export async function boot(job: Effect.Effect<void>, pending: Promise<void>) {
  await migrate; // report: Effect.runPromise
  await job; // report
  await pending;
  const local = send("ops"); // report
  await local;
}

export const named = Effect.gen(function* () {
  mail.flush; // report: yield*
  yield* mail.flush;
  if (!(yield* find())) new Missing(); // report: nothing fails
});

export const nested = Effect.gen(function* () {
  yield* Effect.sync(() => send("ops")); // report: flatMap
  yield* Effect.promise(async () => send("ops")); // report
  yield* find().pipe(Effect.map((to) => Effect.log(to))); // report
  yield* Effect.map(find(), (to) => send(to)); // report
  const later = yield* Effect.sync(() => send("ops"));
  yield* later;
  yield* find().pipe(
    Effect.map((to) => send(to)),
    Effect.flatten,
  );
});

export async function notify() {
  await Effect.runPromise(find().pipe(Effect.map((to) => send(to)))); // report: flatMap
}

export const flattened = Effect.gen(function* () {
  return send(yield* find());
}).pipe(Effect.flatten);

export const lines = Stream.unwrap(
  Effect.gen(function* () {
    const to = yield* find();
    return Stream.fail(new Error(to));
  }),
);

export const feed = Effect.gen(function* () {
  const to = yield* find();
  if (!to) return Stream.fail(new Missing());
  return Stream.make(to);
});
