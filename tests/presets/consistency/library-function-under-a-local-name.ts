// A function of a library is the same when it is destructured, or given to `then`.
import { Effect, Either } from "effect";
declare function load(): Either.Either<number, Error>;
declare function loadLater(): Promise<Either.Either<number, Error>>;
const { getOrThrow } = Either;
const { gen } = Effect;
export const direct = () => Either.getOrThrow(load()); // report
export const aliased = () => getOrThrow(load()); // report
export const lambda = () => loadLater().then((each) => Either.getOrThrow(each)); // report
export const pointFree = () => loadLater().then(Either.getOrThrow); // report
export const viaMember = (n: number) => Effect.gen(function* () { if (n) return Effect.fail("odd"); return n; }); // report
export const viaAlias = (n: number) => gen(function* () { if (n) return Effect.fail("odd"); return n; }); // report
