import { expect, it } from "vitest";
import { stoppingAtFailure } from "../../src/checker-failures.js";
import { createRule } from "../../src/create-rule.js";
import { ALL_RULES, lint, programFor } from "../support/lint.js";
import { createProject, eslint, STRICT } from "./projects.js";

const circular = `
export class Name {
  constructor(readonly value: string) {}
  static parse(raw: string) {
    const text = new Name(text);
    return new Name(text);
  }
}
export const empty = () => new Name(raw);
`;

const other = `
declare function save(): number | Error;
export function run() {
  save();
}
`;

it("says once that the checker failed, and still lints the other files", () => {
  const setup = { rules: ALL_RULES, files: { "other.ts": other } };
  const program = programFor(circular, setup);

  const [only, ...rest] = lint(circular, setup, program);
  expect(only.message).toMatch(/^TypeScript's checker failed \(Debug Failure\. .+\)/);
  expect(only.line).toBe(2);
  expect(rest).toEqual([]);

  const next = lint(other, { ...setup, filename: "other.ts" }, program);
  expect(next.map(({ ruleId }) => ruleId)).toContain("idioms/no-unhandled-error");
});

it("says so when the checker overflows the stack", () => {
  const endless = `export function sized(n = 0) {
    return { n, size(n: number) { return { ...this?.(), n }; }, build() { return { n: this.n }; } };
  }`;
  expect(lint(endless, { rules: ALL_RULES })).toMatchObject([{ messageId: "checkerFailed" }]);
});

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const SAVE = `class Full extends Error { readonly kind = "full"; }
  declare function save(): number | Full;`;
const failures = (messages) => messages.filter(({ messageId }) => messageId === "checkerFailed");

it("gives the files after an overflow the reports that they get without it", () => {
  const chain = `${SAVE}
    export function h0() { return { run: save }; }
    ${times(3000, (i) => `export function h${i + 1}() { return h${i}(); }`)}
    h3000().run();`;
  // From the near end, the checker manages the same chain in small steps.
  const steps = `import * as chain from "./subject.js";
    ${times(60, (i) => `chain.h${50 * (i + 1)}().run();`)}`;
  const setup = { rules: ALL_RULES, files: { "steps.ts": steps } };
  const next = { ...setup, filename: "steps.ts" };
  const alone = lint(steps, next, programFor(chain, setup));
  expect(alone.map(({ ruleId }) => ruleId)).toEqual(Array(60).fill("idioms/no-unhandled-error"));

  const program = programFor(chain, setup);
  expect(lint(chain, setup, program)).toMatchObject([
    { message: expect.stringMatching(/^Following this code overflowed the stack, so/) },
  ]);
  expect(lint(steps, next, program)).toEqual(alone);
});

it("survives a chain of 2,000 promise aliases", () => {
  const aliases = `${SAVE}
    const load = async () => save();
    export async function run() {
      const p0 = load();
      ${times(2000, (i) => `const p${i + 1} = p${i};`)}
      await p2000;
    }`;
  const messages = lint(aliases, { rules: ALL_RULES });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  expect(messages.length).toBeLessThanOrEqual(1);
});

it("goes on to the next file when the command meets such chains", async () => {
  const folder = createProject({
    "eslint.config.js": STRICT,
    "src/a-functions.ts": `${SAVE}
      function h0() { return { run: save }; }
      ${times(1000, (i) => `function h${i + 1}() { return h${i}(); }`)}
      h1000().run();`,
    "src/b-aliases.ts": `${SAVE}
      const p0 = (async () => save())();
      ${times(2000, (i) => `const p${i + 1} = p${i};`)}
      await p2000;`,
    "src/c-plain.ts": `${SAVE}\nsave();`,
  });
  const messages = await eslint(folder);
  const reportsIn = (name) => messages.filter(({ file }) => file === `src/${name}.ts`);
  for (const name of ["a-functions", "b-aliases"]) {
    expect(reportsIn(name).length, name).toBeLessThanOrEqual(1);
    // Whether the stack runs out depends on its size.
    for (const { message } of reportsIn(name))
      expect(message).toMatch(/^Following this code overflowed the stack|can fail with `Full`/);
  }
  expect(reportsIn("c-plain")).toMatchObject([{ messageId: "dropped" }]);
});

const recurse = () => 1 + recurse();

/** Lints with two copies of a rule that is made of `create`. */
function lintWith(create) {
  const meta = {
    docs: {},
    schema: [],
    fixable: "code",
    hasSuggestions: true,
    messages: { x: "x" },
  };
  const rules = Object.fromEntries(
    ["a", "b"].map((name) => [name, createRule({ name, meta, create })]),
  );
  return lint("a; b;", { plugins: { own: { rules } }, rules: { "own/a": 2, "own/b": 2 } });
}

const reporting = (extra) => (context) => ({
  Identifier: (node) => context.report({ node, messageId: "x", ...extra }),
});

it.each([
  ["as a rule starts", recurse],
  ["in a listener", () => ({ Identifier: recurse })],
  ["in a listener of code paths", () => ({ onCodePathStart: recurse })],
  ["in a fix", reporting({ fix: recurse })],
  ["in a suggestion", reporting({ suggest: [{ messageId: "x", fix: recurse }] })],
])("says once that the stack overflowed %s", (_, create) => {
  const messages = lintWith(create);
  expect(messages).toHaveLength(1);
  expect(failures(messages)).toEqual(messages);
});

it("blames the experimental backend for any error under it", () => {
  // Like that backend's, this program has trees of another make, and a checker with gaps.
  const native = { getRootFileNames: () => ["a.ts"], getSourceFile: () => ({}) };
  const found = [];
  const scene = { file: {}, program: native, report: (_, { problem }) => found.push(problem) };
  const ask = stoppingAtFailure(scene, () => {
    throw new Error("TypeChecker#symbolToString is not available on the tsgo API.");
  });
  ask();
  ask();
  expect(found).toEqual([expect.stringMatching(/TypeScript 7 backend .*symbolToString/)]);
});

it.each([
  [SyntaxError, () => JSON.parse("{")],
  [RangeError, () => "".repeat(-1)],
])("hides no other fault of a rule's own: %#", (kind, faulty) => {
  expect(() => lintWith(() => ({ Program: faulty }))).toThrow(kind);
});

it("follows an awaited chain of 2,000 promise aliases to its end", () => {
  const chain = Array.from({ length: 2000 }, (_, i) => `const p${i + 1} = p${i};`).join("\n");
  const code = `class Missing extends Error {}
/** @throws {Missing} */
declare function later(): Promise<void>;
export async function run() { const p0 = later();\n${chain}\nawait p2000; }`;
  const messages = lint(code, { preset: "strict" });
  expect(messages.map(({ messageId }) => messageId)).toEqual(["undeclared"]);
});
