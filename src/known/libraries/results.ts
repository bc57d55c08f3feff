// The steps of result libraries whose names mislead, or mean nothing elsewhere. The usual names,
// which home-made results share, are in outcome-names.ts.
import { type CalleeRow, type StepRole, STEPS } from "../callee-facts.js";

function stepsOf(
  name: string,
  majors: string,
  steps: Partial<Record<StepRole, string>>,
): CalleeRow[] {
  return STEPS.flatMap((step) => {
    const members = steps[step];
    return members === undefined ? [] : { package: name, majors, members, step };
  });
}

export const RESULTS: readonly CalleeRow[] = [
  ...stepsOf("effect", "3+", {
    catches: "tryMap tryMapPromise",
    mapsValue: "as asVoid mapEager",
    mapsError: "mapErrorCause mapErrorEager mapBothEager",
    exposes: "either result exit runPromiseExit runSyncExit",
    swaps: "flip",
    recovers:
      "catch catchEager catchAll catchAllCause catchCause catchCauseIf catchCauseFilter catchFilter catchSome catchSomeCause catchTag catchTags catchIf catchReason catchReasons",
    observes: "tapCause tapCauseIf tapCauseFilter",
    consumes:
      "matchEffect matchEager matchCause matchCauseEager matchCauseEffect matchCauseEffectEager",
    answers: "getOrUndefined",
  }),
  { package: "effect", majors: "3", type: "Cause", members: "failureOrCause", step: "classifies" },
  {
    package: "effect",
    majors: "4+",
    type: "Cause",
    members: "findFail findError findDie findDefect findInterrupt filterInterruptors",
    step: "classifies",
  },
  { package: "effect", majors: "3", type: "ParseError", messageSaysAll: true },
  ...stepsOf("fp-ts", "2+", {
    mapsValue: "as asUnit tapIO tapTask flatMapIO flatMapTask chainIOK chainTaskK",
    mapsError: "orLeft",
    chains:
      "tap tapEither chainFirst chainFirstW chainEitherK chainEitherKW chainFirstEitherK flatMapEither",
    swaps: "swap",
    observes: "orElseFirst orElseFirstW orElseFirstIOK orElseFirstTaskK",
    consumes: "matchE matchEW",
  }),
  ...stepsOf("neverthrow", "6+", { chains: "asyncAndThrough" }),
  {
    package: "neverthrow",
    majors: "7+",
    members: "andTee",
    step: "mapsValue",
    callbackResult: "ignored",
  },
  {
    package: "neverthrow",
    majors: "8+",
    members: "orTee",
    step: "observes",
    callbackResult: "ignored",
  },
  ...stepsOf("true-myth", "8+", {
    catches: "safe safeNullable safelyTryOrElse",
    mapsValue: "inspect",
  }),
  ...stepsOf("typescript-result", "3+", {
    catches: "mapCatching genCatching",
    mapsValue: "onSuccess",
    answers: "errorOrNull",
  }),
  ...stepsOf("purify-ts", "1+", {
    catches: "encase",
    mapsValue: "ifRight",
    swaps: "swap",
    answers: "leftToMaybe toMaybeAsync",
  }),
  ...stepsOf("ts-results-es", "4+", { catches: "wrapAsync", mapsValue: "toAsyncResult" }),
  ...stepsOf("oxide.ts", "1+", { answers: "ok" }),
  ...stepsOf("@praha/byethrow", "0+", {
    catches: "fn",
    mapsValue: "inspect",
    chains: "bind",
    combines: "sequence collect",
    observes: "orThrough",
  }),
  ...stepsOf("better-result", "2+", {
    mapsValue: "tap tapAsync",
    chains: "andThenAsync",
    observes: "tapBothAsync",
  }),
  ...stepsOf("option-t", "40+", {
    succeeds: "createOk",
    fails: "createErr",
    mapsValue: "mapAsync mapForResult mapAsyncForResult inspectOk inspectOkForResult",
    mapsError: "mapErrAsync mapErrForResult mapErrAsyncForResult",
    chains: "andThenAsync andThenForResult andThenAsyncForResult",
    recovers: "orElseForResult orElseAsyncForResult",
    consumes: "mapOrElseAsync unwrapOrElseAsync unwrapOrElseForResult unwrapOrElseAsyncForResult",
  }),
  ...stepsOf("errore", "0+", {
    catches: "tryFn",
    mapsValue: "tap tapAsync",
    chains: "andThenAsync",
  }),
];
