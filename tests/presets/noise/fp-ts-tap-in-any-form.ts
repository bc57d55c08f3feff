// A step that looks at the error does so from a constant, in a `flow` and when it is applied by hand.
import { flow, pipe } from "fp-ts/lib/function.js";
import * as TE from "fp-ts/lib/TaskEither.js";

declare const save: () => TE.TaskEither<Error, number>;
declare function log(error: Error): void;

const logged = TE.tapError((error: Error) => TE.of(log(error)));
const printed = TE.map(String);

export async function run() {
  await pipe(save(), logged)();
  await pipe(save(), logged, TE.asUnit)();
  await flow(save, logged)()();
  await TE.tapError((error: Error) => TE.of(log(error)))(save())();
  await pipe(save(), printed)(); // report: `save()`
}
