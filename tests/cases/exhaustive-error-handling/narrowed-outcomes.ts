import * as E from "fp-ts/lib/Either.js";
import type { Result as Oxide } from "oxide.ts";

type Problem = { _tag: "A" } | { _tag: "B" } | { _tag: "C" };

export function fpLeft(r: E.Either<Problem, 1>) { if (E.isLeft(r)) switch (r.left._tag) { case "A": return 1; case "B": return 2; } } // report
