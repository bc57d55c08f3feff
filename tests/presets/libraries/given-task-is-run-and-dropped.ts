// A `TaskEither` that comes from elsewhere is run, and its `Either` is dropped.
import type { TaskEither } from "fp-ts/TaskEither";
declare const migrate: TaskEither<Error, number>;
export async function start(seed: TaskEither<Error, number>) {
  await migrate(); // report
  await seed(); // report
  return "ready";
}
