// After a swap in a `pipe`, what a mapper replaces is the success.
import { Effect } from "effect";
import { pipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";

class Taken extends Error {}
declare const find: (email: string) => TE.TaskEither<Error, { id: string }>;
declare const lookUp: (email: string) => Effect.Effect<{ id: string }, Error>;

export const free = (email: string) =>
  pipe(
    find(email),
    TE.swap,
    TE.mapLeft(() => new Taken(email)),
  );

export const unused = (email: string) =>
  lookUp(email).pipe(
    Effect.flip,
    Effect.mapError(() => new Taken(email)),
  );

export const swappedLater = (email: string) =>
  lookUp(email).pipe(
    Effect.mapError(() => new Taken(email)), // report
    Effect.flip,
  );
