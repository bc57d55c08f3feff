import { Data, Effect, Either } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type { Either as Purify } from "purify-ts";
import type { Result as TrueMyth } from "true-myth";

type Problem = { _tag: "A" } | { _tag: "B" } | { _tag: "C" };
class A extends Data.TaggedError("A") {}
class B extends Data.TaggedError("B") {}
class C extends Data.TaggedError("C") {}

export function fpMatch(r: E.Either<Problem, 1>) { pipe(r, E.match((e) => { switch (e._tag) { case "A": return 1; case "B": return 2; } }, () => 0)); } // report
export function purifyCaseOf(r: Purify<Problem, 1>) { r.caseOf({ Left: (e) => { switch (e._tag) { case "A": return 1; case "B": return 2; } }, Right: () => 0 }); } // report
export function trueMythMatch(r: TrueMyth<1, Problem>) { r.match({ Ok: () => 0, Err(e) { switch (e._tag) { case "A": return 1; case "B": return 2; } } }); } // report
export function effectMatch(r: Either.Either<1, A | B | C>) { Either.match(r, { onLeft: (e) => { switch (e._tag) { case "A": return 1; case "B": return 2; } }, onRight: () => 0 }); } // report: C
export function effectCatchTag(r: Effect.Effect<1, A | B | C>) { return r.pipe(Effect.catchTag("A", () => Effect.succeed(0))); }
export function successCallback(r: E.Either<Error, Problem>) { pipe(r, E.match(() => 0, (v) => { switch (v._tag) { case "A": return 1; case "B": return 2; } })); }
