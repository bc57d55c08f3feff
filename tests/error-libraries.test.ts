// Each supported library against its real declarations, and against the page that lists it.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { checkRule } from "./support/lint.js";
import { pathOf } from "./support/program.js";

/** A library whose outcome comes from the user's own `load()`. */
const returning = (from, imported, type, handled) => ({
  setup: `import { ${imported} } from "${from}"; declare function load(): ${type};`,
  call: "load()",
  handled,
});

const RESULT = "Result<number, Full>";
const LEFT_FIRST = "<Full, number>";

/** By the folder that each is installed in. `handled` is a statement about `outcome`. */
const LIBRARIES = {
  neverthrow: [
    returning("neverthrow", "Result", RESULT, "outcome.match(log, log);"),
    returning("neverthrow", "ResultAsync", "ResultAsync<number, Full>", "log(outcome.isErr());"),
  ],
  "true-myth": [
    returning("true-myth", "Result", RESULT, "log(outcome.isErr);"),
    returning("true-myth", "Task", "Task<number, Full>", "log(outcome.unwrapOr(0));"),
  ],
  "ts-results-es": [
    returning("ts-results-es", "Result", RESULT, "log(outcome.unwrapOr(0));"),
    returning("ts-results-es", "AsyncResult", `Async${RESULT}`, "log(outcome.isErr());"),
  ],
  "oxide.ts": [returning("oxide.ts", "Result", RESULT, "log(outcome.isErr());")],
  "fp-ts": [
    returning(
      "fp-ts/lib/Either.js",
      "Either, isLeft",
      `Either${LEFT_FIRST}`,
      "log(isLeft(outcome));",
    ),
    returning(
      "fp-ts/lib/TaskEither.js",
      "TaskEither",
      `TaskEither${LEFT_FIRST}`,
      "log((await outcome())._tag);",
    ),
  ],
  effect: [
    returning("effect", "Either", "Either.Either<number, Full>", "log(Either.isLeft(outcome));"),
    returning("effect", "Exit", "Exit.Exit<number, Full>", "log(Exit.isFailure(outcome));"),
    returning(
      "effect",
      "Effect",
      "Effect.Effect<number, Full>",
      "await Effect.runPromise(outcome);",
    ),
  ],
  "effect-4": [
    returning("effect-4", "Result", `Result.${RESULT}`, "log(Result.isFailure(outcome));"),
    returning("effect-4", "Exit", "Exit.Exit<number, Full>", "log(Exit.isFailure(outcome));"),
    returning(
      "effect-4",
      "Effect",
      "Effect.Effect<number, Full>",
      "await Effect.runPromise(outcome);",
    ),
  ],
  "purify-ts": [
    returning(
      "purify-ts",
      "Either",
      `Either${LEFT_FIRST}`,
      "outcome.caseOf({ Left: log, Right: log });",
    ),
    returning("purify-ts", "EitherAsync", `EitherAsync${LEFT_FIRST}`, "log(outcome.isLeft());"),
  ],
  "option-t": [returning("option-t/plain_result", "Result", RESULT, "log(outcome.ok);")],
  "@badrap/result": [returning("@badrap/result", "Result", RESULT, "outcome.unwrap(log, log);")],
  "better-result": [
    returning("better-result", "Result", RESULT, "outcome.match({ ok: log, err: log });"),
  ],
  "typescript-result": [
    returning("typescript-result", "Result", RESULT, "outcome.fold(log, log);"),
    returning("typescript-result", "AsyncResult", `Async${RESULT}`, "log(outcome.ok);"),
  ],
  "@praha/byethrow": [
    returning("@praha/byethrow", "Result", `Result.${RESULT}`, "log(Result.isFailure(outcome));"),
  ],
  zod: [
    {
      setup: 'import { z } from "zod";',
      call: "z.number().safeParse(1)",
      handled: "log(outcome.success);",
      error: "ZodError",
    },
  ],
  valibot: [
    {
      setup: 'import { number, safeParse } from "valibot";',
      call: "safeParse(number(), 1)",
      handled: "log(outcome.issues);",
      error: "Issue",
    },
  ],
  arktype: [
    {
      setup: 'import { type } from "arktype";',
      call: 'type("number")(1)',
      handled: "log(outcome instanceof type.errors);",
      error: "ArkErrors",
    },
  ],
  "await-to-js": [
    {
      setup: 'import { to } from "await-to-js";',
      call: "to<number, Full>(Promise.resolve(1))",
      handled: "log(outcome[0]);",
    },
  ],
  errore: [
    {
      setup: 'import { isError, tryAsync } from "errore";',
      call: "tryAsync({ try: async () => 1, catch: () => new Full() })",
      handled: "log(isError(outcome));",
    },
  ],
  "@supabase/supabase-js": [
    ['from("notes").select()', "PostgrestError"],
    ["auth.getUser()", "AuthError"],
    ["auth.signOut()", "AuthError"],
  ].map(([call, error]) => ({
    setup: 'declare const db: import("@supabase/supabase-js").SupabaseClient;',
    call: `db.${call}`,
    handled: "log(outcome.error);",
    error,
  })),
  "openapi-fetch": [
    {
      setup: `type Json<T> = { content: { "application/json": T } };
        type Paths = { "/notes": { get: { responses: { 200: Json<string[]>; 500: Json<"full"> } } } };
        declare const api: import("openapi-fetch").Client<Paths>;`,
      call: 'api.GET("/notes")',
      handled: "log(outcome.response.ok);",
      error: '"full"',
    },
  ],
};

const page = readFileSync(new URL("../docs/error-libraries.md", import.meta.url), "utf8");
const rows = [...page.matchAll(/^\| `(\S+)` +\| (\d\S+) +\|/gm)].map(([, name, version]) => ({
  name,
  version,
}));

function installed(folder) {
  const manifest = readFileSync(pathOf(`node_modules/${folder}/package.json`), "utf8");
  const { name, version } = JSON.parse(manifest);
  return { name, version };
}

describe.each(Object.entries(LIBRARIES))("%s", (_folder, outcomes) => {
  it.each(outcomes)("reports only the dropped outcome: $handled", (outcome) => {
    const { setup, call, handled, error = "Full" } = outcome;
    const code = [
      `export async function dropped() { await ${call}; }`,
      `export async function handled() { const outcome = await ${call}; ${handled} }`,
      'class Full extends Error { readonly kind = "full"; }',
      "declare function log(value: unknown): void;",
      setup,
    ].join("\n");
    expect(checkRule("no-unhandled-error", code).messages).toMatchObject([
      { line: 1, messageId: "dropped", message: expect.stringContaining(error) },
    ]);
  });
});

it("lists exactly these libraries on the page, at the installed versions", () => {
  expect(rows).toEqual(Object.keys(LIBRARIES).map(installed));
});
