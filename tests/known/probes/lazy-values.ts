import { afterAll, beforeAll, vi } from "vitest";
import { importPackage, requirePackage as load } from "../rows.js";
import { noting, resolving, work } from "../work.js";

const rxjs = load("rxjs");
const { ajax } = load("rxjs/ajax");
const purify = load("purify-ts");

async function effects(folder) {
  const Effect = await importPackage(`${folder}/Effect`);
  const Stream = await importPackage(`${folder}/Stream`);
  const runners = {
    "yield*": (effect) =>
      Effect.runPromise(
        Effect.gen(function* () {
          yield* effect;
        }),
      ),
    "Stream.runDrain": (stream) => Effect.runPromise(Stream.runDrain(stream)),
  };
  const makers = ["gen", "fn", "fnUntraced", "fnUntracedEager"].filter((name) => name in Effect);
  return [
    {
      package: folder,
      type: "Effect",
      make: () => Effect.sync(noting()),
      runners,
      calls: { [makers.join(" ")]: [] },
      shows: {
        async callbackResult(member) {
          const failure = Effect.fail("full");
          const made = Effect[member](function* () {
            yield* Effect.void;
            return failure;
          });
          const value = await Effect.runPromise(member === "gen" ? made : made());
          return value === failure && "generatorValue";
        },
      },
    },
    {
      package: folder,
      type: "Effect",
      make: () => Effect.sync(noting()),
      runners,
      calls: { "map sync promise": [] },
      shows: {
        async callbackResult(member) {
          const failure = Effect.fail("full");
          const made = {
            map: () => Effect.map(Effect.void, () => failure),
            sync: () => Effect.sync(() => failure),
            promise: () => Effect.promise(async () => failure),
          }[member]();
          return (await Effect.runPromise(made)) === failure && "wrapped";
        },
      },
    },
    {
      package: folder,
      type: "Stream",
      make: () => Stream.fromEffect(Effect.sync(noting())),
      runners,
    },
  ];
}

const fp = (type) => ({
  package: "fp-ts",
  type,
  make: () => load(`fp-ts/lib/${type}.js`).map(noting())(load(`fp-ts/lib/${type}.js`).of(1)),
  runners: { "()": (value) => (type.startsWith("Reader") ? value({})() : value()) },
});

const cold = () => rxjs.defer(noting(rxjs.NEVER));

const request = () => ({
  upload: {},
  open: noting(),
  ...Object.fromEntries(
    ["send", "addEventListener", "setRequestHeader"].map((name) => [name, () => undefined]),
  ),
});
beforeAll(() => {
  vi.stubGlobal("XMLHttpRequest", function () {
    return { ...request(), upload: request() };
  });
});
afterAll(() => vi.unstubAllGlobals());

export default [
  ...(await effects("effect")),
  ...(await effects("effect-4")),
  ..."Task TaskEither TaskOption IO IOEither IOOption ReaderTask ReaderTaskEither"
    .split(" ")
    .map(fp),
  ...["EitherAsync", "MaybeAsync"].map((type) => ({
    package: "purify-ts",
    type,
    make: () => purify[type](resolving(1)),
  })),
  {
    package: "neverthrow",
    calls: { "andTee orTee": [] },
    shows: {
      callbackResult(member) {
        const { ok, err } = load("neverthrow");
        const start = member === "andTee" ? ok(1) : err(1);
        work.length = 0;
        const { value, error } = start[member](noting(err(2)));
        return work.length === 1 && (value ?? error) === 1 && "ignored";
      },
    },
  },
  { package: "rxjs", type: "Observable", make: cold, calls: { pipe: [rxjs.map(String)] } },
  {
    package: "rxjs",
    make: () => ({ ...rxjs, ajax }),
    calls: {
      defer: [noting(rxjs.NEVER)],
      ajax: ["/a"],
      "forkJoin combineLatest concat merge zip race": [cold(), cold()],
    },
  },
  {
    package: "rxjs",
    make: () => rxjs,
    calls: { throwError: [noting(new Error("no"))] },
    runners: { "subscribe()": (stream) => stream.subscribe({ error: String }) },
  },
  {
    package: "rxjs",
    type: "Observer",
    calls: { "next error complete": [] },
    shows: {
      callbackResult(member) {
        work.length = 0;
        const source = member === "error" ? rxjs.throwError(() => new Error("no")) : rxjs.of(1);
        let isCalled = false;
        source.subscribe({ [member]: () => ((isCalled = true), cold()) });
        return isCalled && work.length === 0 && "ignored";
      },
    },
  },
  {
    package: "rxjs",
    calls: { "tap finalize subscribe": [] },
    shows: {
      callbackResult(member) {
        work.length = 0;
        if (member === "subscribe") rxjs.of(1).subscribe(cold);
        else rxjs.of(1).pipe(rxjs[member](cold)).subscribe();
        return work.length === 0 && "ignored";
      },
    },
  },
  {
    package: "rxjs",
    make: () => load("rxjs/fetch"),
    calls: { fromFetch: ["data:,a", { selector: () => [work.push("reply")] }] },
  },
  {
    package: "rxjs",
    type: "AjaxCreationMethod",
    make: () => ajax,
    calls: { "get getJSON post put patch delete": ["/a"] },
  },
];
