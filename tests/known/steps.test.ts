// Runs each step of the table on a failure, and holds what happens to the role that its row gives it.
import { describe, expect, it } from "vitest";
import { LIBRARY_ROWS } from "../../src/known/libraries/index.js";
import { importPackage, installedAs, requirePackage as load, rowsAbout } from "./rows.js";
import { attempt } from "./work.js";

class Failure extends Error {
  _tag = "Failure";
  reason = { _tag: "Reason" };
}
const [FIRST, OTHER] = [new Failure("first"), new Failure("other")];

let isCalled;
/** A callback that notes that it was called. */
const giving = (result) => () => ((isCalled = true), result);
const later = (result) => giving(Promise.resolve(result));
const raise = () => {
  throw FIRST;
};
const reject = async () => raise();

/** What becomes of a failure: `kept`, `replaced`, `recovered`, `swapped`, `exposed`, or `plain` for no outcome at all. */
const ROLES = {
  succeeds: ["recovered"],
  fails: ["kept"],
  catches: ["kept", "called, replaced", "replaced"],
  validates: ["replaced"],
  classifies: ["kept"],
  mapsValue: ["kept"],
  mapsError: ["called, replaced"],
  chains: ["kept"],
  combines: ["kept"],
  pipes: ["kept"],
  exposes: ["exposed"],
  swaps: ["swapped"],
  recovers: ["called, recovered"],
  observes: ["called, kept"],
  consumes: ["called, plain", "called, recovered"],
  answers: ["plain"],
};

/** `sideOf` gives `{ error }` or `{ value }` for an outcome of the library, and nothing for any other value. */
async function fateOf(sideOf, step) {
  isCalled = false;
  const side = await sideOf(await step());
  const holdsFirst = (error) => [error].flat().includes(FIRST);
  let fate = "plain";
  if (side && "error" in side) fate = holdsFirst(side.error) ? "kept" : "replaced";
  else if (side?.value === FIRST) fate = "swapped";
  else if (side) fate = side.isExposed ? "exposed" : "recovered";
  return isCalled ? `called, ${fate}` : fate;
}

const byMethods = (result) =>
  result?.isErr && (result.isErr() ? { error: result.error } : { value: result.value });

async function effect(folder) {
  const E = await importPackage(`${folder}/Effect`);
  const Cause = await importPackage(`${folder}/Cause`);
  const isThree = folder === "effect";
  const Either = await importPackage(`${folder}/${isThree ? "Either" : "Result"}`);
  const Option = await importPackage(`${folder}/Option`);
  const [failed, fine, yes] = [E.fail(FIRST), E.succeed(1), () => true];
  const all = (each) => Either.succeed(each);
  const isFailure = (value) => ["Left", "Failure"].includes(value?._tag);
  // A search that finds nothing fails with the cause that it was given.
  const missed = (result) => E.mapError(E.fromResult(result), Cause.squash);
  const sides = (result) => ({ onFailure: giving(result), onSuccess: () => result });
  return {
    sideOf: (result) =>
      E.isEffect(result)
        ? E.runPromise(
            E.match(result, {
              onFailure: (error) => ({ error }),
              onSuccess: (value) => ({ value, isExposed: isFailure(value) }),
            }),
          )
        : undefined,
    steps: {
      "tryMap tryMapPromise": (name) => E[name](fine, { try: raise, catch: giving(OTHER) }),
      "as asVoid mapEager": (name) => E[name](failed, giving(1)),
      mapErrorCause: (name) => E[name](failed, giving(Cause.fail(OTHER))),
      mapErrorEager: (name) => E[name](failed, giving(OTHER)),
      mapBothEager: (name) => E[name](failed, sides(OTHER)),
      "either result exit flip": (name) => E[name](failed),
      "runPromiseExit runSyncExit": async (name) => E.succeed(await E[name](failed)),
      "catchEager catchAll catchAllCause catchCause tapCause": (name) =>
        E[name](failed, giving(fine)),
      catch: () =>
        isThree
          ? E.catch(failed, "_tag", { failure: "Failure", onFailure: giving(fine) })
          : E.catch(failed, giving(fine)),
      "catchIf catchCauseIf tapCauseIf": (name) => E[name](failed, yes, giving(fine)),
      "catchFilter catchCauseFilter tapCauseFilter": (name) => E[name](failed, all, giving(fine)),
      "catchSome catchSomeCause": (name) => E[name](failed, giving(Option.some(fine))),
      catchTag: () => E.catchTag(failed, "Failure", giving(fine)),
      catchTags: () => E.catchTags(failed, { Failure: giving(fine) }),
      catchReason: () => E.catchReason(failed, "Failure", "Reason", giving(fine)),
      catchReasons: () => E.catchReasons(failed, "Failure", { Reason: giving(fine) }),
      "matchEager matchCause matchCauseEager": (name) => E[name](failed, sides(1)),
      "matchEffect matchCauseEffect matchCauseEffectEager": (name) => E[name](failed, sides(fine)),
      getOrUndefined: () => Either.getOrUndefined((Either.left ?? Either.fail)(FIRST)),
      failureOrCause: () => Cause.failureOrCause(Cause.fail(FIRST)),
      "findFail findError": (name) => missed(Cause[name](Cause.die(FIRST))),
      "findDie findDefect findInterrupt filterInterruptors": (name) =>
        missed(Cause[name](Cause.fail(FIRST))),
    },
    has: (name) => [E, Either, Cause].some((module) => name in module),
  };
}

const TE = load("fp-ts/lib/TaskEither.js");
const neverthrow = load("neverthrow");
const [myth, task] = [
  await importPackage("true-myth/result"),
  await importPackage("true-myth/task"),
];
const { Result: Typed } = await importPackage("typescript-result");
const purify = load("purify-ts");
const es = await importPackage("ts-results-es");
const { Result: Byethrow } = await importPackage("@praha/byethrow");
const { Result: Better } = await importPackage("better-result");
const errore = await importPackage("errore");
const rxjs = load("rxjs");
const plain = Object.assign(
  {},
  (await importPackage("option-t/plain_result/namespace")).Result,
  ...(await Promise.all(
    "map map_async map_err map_err_async inspect and_then and_then_async or_else or_else_async unwrap_or_else unwrap_or_else_async"
      .split(" ")
      .map((name) => importPackage(`option-t/plain_result/${name}`)),
  )),
);

const validator = (check) => ({
  sideOf: (result) => (result.success ? { value: 1 } : { error: result.error ?? result.issues }),
  steps: { "safeParse safeParseAsync": check },
});

const LIBRARIES = {
  effect: await effect("effect"),
  "effect-4": await effect("effect-4"),
  "fp-ts": {
    async sideOf(result) {
      const either = await result();
      return (
        either._tag && (either._tag === "Left" ? { error: either.left } : { value: either.right })
      );
    },
    steps: {
      "asUnit swap": (name) => TE[name](TE.left(FIRST)),
      orLeft: () => TE.orLeft(giving(async () => OTHER))(TE.left(FIRST)),
      "matchE matchEW": (name) =>
        TE[name](
          giving(async () => 1),
          String,
        )(TE.left(FIRST)),
      "*": (name) => TE[name](giving(TE.right(1)))(TE.left(FIRST)),
    },
  },
  neverthrow: {
    sideOf: byMethods,
    steps: { "*": (name) => neverthrow.err(FIRST)[name](giving(neverthrow.ok(1))) },
  },
  "true-myth": {
    sideOf: (result) => (result.isErr ? { error: result.error } : { value: result.value }),
    steps: {
      safe: () => myth.safe(raise, giving(OTHER))(),
      safeNullable: () => task.safeNullable(reject, giving(OTHER))(),
      safelyTryOrElse: () => task.safelyTryOrElse(giving(OTHER), reject),
      inspect: () => myth.err(FIRST).inspect(giving()),
    },
  },
  "typescript-result": {
    sideOf: (result) =>
      Typed.isResult(result) && (result.ok ? { value: result.value } : { error: result.error }),
    steps: {
      mapCatching: () => Typed.ok(1).mapCatching(raise, giving(OTHER)),
      genCatching: () =>
        Typed.genCatching(function* () {
          yield* Typed.ok(raise());
        }, giving(OTHER)),
      "*": (name) => Typed.error(FIRST)[name](giving()),
    },
  },
  "purify-ts": {
    sideOf: (result) =>
      purify.Either.isEither(result) &&
      result.caseOf({ Left: (error) => ({ error }), Right: (value) => ({ value }) }),
    steps: {
      encase: () => purify.Either.encase(raise),
      toMaybeAsync: () => purify.EitherAsync.liftEither(purify.Left(FIRST)).toMaybeAsync(),
      "*": (name) => purify.Left(FIRST)[name](giving()),
    },
  },
  "ts-results-es": {
    sideOf: byMethods,
    steps: {
      wrapAsync: () => es.Result.wrapAsync(reject),
      toAsyncResult: () => es.Err(FIRST).toAsyncResult().promise,
    },
  },
  "oxide.ts": { sideOf: byMethods, steps: { ok: () => load("oxide.ts").Err(FIRST).ok() } },
  "@praha/byethrow": {
    sideOf: (result) => (Byethrow.isFailure(result) ? { error: result.error } : { value: 1 }),
    steps: {
      fn: () => Byethrow.fn({ try: raise, catch: giving(OTHER) })(),
      bind: () => Byethrow.bind("key", giving())(Byethrow.fail(FIRST)),
      "sequence collect": (name) => Byethrow[name]([Byethrow.fail(FIRST)]),
      "*": (name) => Byethrow[name](giving(Byethrow.succeed(1)))(Byethrow.fail(FIRST)),
    },
  },
  "better-result": {
    sideOf: byMethods,
    steps: {
      tapBothAsync: () => Better.err(FIRST).tapBothAsync({ ok: reject, err: later() }),
      "*": (name) => Better.err(FIRST)[name](later()),
    },
  },
  "option-t": {
    sideOf: (result) =>
      result.ok !== undefined && (result.ok ? { value: result.val } : { error: result.err }),
    steps: {
      createOk: () => plain.createOk(1),
      createErr: () => plain.createErr(FIRST),
      "orElseForResult orElseAsyncForResult": (name) =>
        plain[name](plain.createErr(FIRST), giving(plain.createOk(1))),
      "*": (name) => plain[name](plain.createErr(FIRST), giving(OTHER), String),
    },
  },
  errore: {
    sideOf: (result) => (result instanceof Error ? { error: result } : { value: result }),
    steps: {
      tryFn: () => errore.tryFn({ try: raise, catch: giving(OTHER) }),
      "*": (name) => errore[name](FIRST, later()),
    },
  },
  rxjs: {
    async sideOf(stream) {
      const { thrown, value } = await attempt(() => rxjs.lastValueFrom(stream));
      return thrown ? { error: thrown === FIRST.message ? FIRST : OTHER } : { value };
    },
    steps: {
      throwError: () => rxjs.throwError(() => FIRST),
      pipe: () => rxjs.throwError(() => FIRST).pipe(rxjs.map(giving())),
      "*": (name) => rxjs[name](rxjs.throwError(() => FIRST)),
    },
  },
  zod: validator((name) => load("zod").string()[name](1)),
  "zod-3": validator((name) => load("zod-3").string()[name](1)),
  valibot: validator((name) => load("valibot")[name](load("valibot").string(), 1)),
};

const stepsIn = (rows) =>
  rows
    .filter(({ step }) => step)
    .flatMap((row) => row.members.split(" ").map((name) => ({ name, row })));

const stepsRun = Object.entries(LIBRARIES).map(([folder, { has = () => true }]) => {
  const rows = new Set(
    [undefined, "Cause", "Observable"].flatMap((type) => rowsAbout(folder, type)),
  );
  return { folder, steps: stepsIn([...rows]).filter(({ name }) => has(name)) };
});

describe.each(stepsRun)("$folder", ({ folder, steps: listed }) => {
  const { sideOf, steps } = LIBRARIES[folder];
  it.each(listed)("$name $row.step", async ({ name, row }) => {
    const key = Object.keys(steps).find((list) => list.split(" ").includes(name)) ?? "*";
    expect(ROLES[row.step]).toContain(await fateOf(sideOf, () => steps[key](name)));
  });
});

it("runs every step of the table", () => {
  const run = stepsRun.flatMap(({ folder, steps }) =>
    steps.map(({ name }) => `${installedAs(folder).name} ${name}`),
  );
  const listed = stepsIn(LIBRARY_ROWS).map(({ name, row }) => `${row.package} ${name}`);
  expect(listed.filter((each) => !run.includes(each))).toEqual([]);
});
