// Values that describe work.
import { Effect, Stream } from "effect";
import { Effect as Effect4, Stream as Stream4 } from "effect-4";
import type { IOOption } from "fp-ts/lib/IOOption.js";
import type { ReaderTaskEither } from "fp-ts/lib/ReaderTaskEither.js";
import type { Task } from "fp-ts/lib/Task.js";
import type { MaybeAsync } from "purify-ts";
import { catchError, defer, EMPTY, finalize, forkJoin, from, type Observer, of, tap, throwError } from "rxjs";
import { ajax } from "rxjs/ajax";
import { fromFetch } from "rxjs/fetch";

export const three = Effect.gen(function* () {
  Effect.log("a"); // report: nothing runs it
  Stream.make(1).pipe(Stream.tap(Effect.log)); // report: nothing runs it
  Effect.runFork(Effect.log("a"));
  yield* Effect.log("a");
  yield* Effect.sync(() => Effect.log("a")); // report: value of other work
});

export const four = Effect4.gen(function* () {
  Effect4.log("a"); // report: nothing runs it
  Stream4.make(1).pipe(Stream4.tap(Effect4.log)); // report: nothing runs it
  Effect4.runFork(Effect4.log("a"));
  yield* Effect4.log("a");
  yield* Effect4.sync(() => Effect4.log("a")); // report: value of other work
});

export const functions = [
  Effect.fn("named")(function* () {
    return Effect.fail("full"); // report: returned without being run
  }),
  Effect4.fnUntraced(function* () {
    return Effect4.fail("full"); // report: returned without being run
  }),
  Effect.fn("named")(function* () {
    return yield* Effect.fail("full");
  }),
  Effect.fn("plain")(() => Effect.fail("full")),
  Effect.fn(
    function* () {},
    (effect) => Effect.andThen(effect, Effect.fail("full")),
  ),
];

export async function tasks(save: () => Task<void>, find: () => MaybeAsync<number>) {
  save(); // report: nothing runs it
  find(); // report: nothing runs it
  await save()();
  await find().run();
}

export function readers(read: () => IOOption<1>, job: () => ReaderTaskEither<{}, never, void>) {
  read(); // report: nothing runs it
  job(); // report: nothing runs it
}

const requested = () => forkJoin([ajax.post("/a"), ajax.post("/b")]);
const begun = () => from(Promise.resolve());
const bothBegun = () => forkJoin([begun(), begun()]);

export function streams() {
  of(1).pipe(tap(console.log)); // report: nothing runs it
  defer(begun); // report: nothing runs it
  fromFetch("/a"); // report: nothing runs it
  ajax("/a"); // report: nothing runs it
  requested(); // report: nothing runs it
  requested().subscribe();
  begun();
  bothBegun();
}

function logAndFail(error: unknown) {
  console.error(error);
  return throwError(() => error);
}

export function callbacks() {
  of(1).subscribe(() => requested()); // report: ignores what it returns
  of(1).subscribe({ next: () => requested() }); // report: ignores what it returns
  const observer: Observer<number> = { next() {}, error() {}, complete: () => requested() }; // report: ignores what it returns
  of(1).subscribe(observer);
  setTimeout(() => requested()); // report: ignores what it returns
  requested().subscribe({ error: (error) => void logAndFail(error) });
  return of(1).pipe(
    tap(() => requested()), // report: ignores what it returns
    tap(() => requested().subscribe()),
    finalize(() => requested()), // report: ignores what it returns
    catchError((error) => {
      throwError(() => error); // report: nothing runs it
      return EMPTY;
    }),
    catchError(logAndFail),
  );
}
