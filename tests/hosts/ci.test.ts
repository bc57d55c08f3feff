// What a large repository relies on: sharding, project references, suppressions and the cache.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import {
  compile,
  createProject,
  eslint,
  EXAMPLE_REPORTS,
  EXAMPLES,
  read,
  runTool,
  STRICT,
  succeed,
  summary,
  tsconfig,
  writeFiles,
} from "./projects.js";
import { caseFiles, CASES_TSCONFIG } from "./sources.js";

/** Whichever of these is linted first, the analysis enters the cycle at another place. */
const CYCLE = Object.fromEntries(
  [0, 1, 2].map((at) => [
    `src/cycle/${at}.ts`,
    `import { MailBuilder } from "../mail.js";
    import { step${(at + 1) % 3} as next, type Loop${(at + 1) % 3} as Next } from "./${(at + 1) % 3}.js";
    export type Loop${at} = { ok: true; value: Next } | { ok: false; error: Error };
    export function step${at}(mail: MailBuilder, turns: number): unknown {
      return turns > 0 ? next(mail, turns - 1) : ${at === 0 ? "mail.build()" : "undefined"};
    }
    export function send(load: () => Loop${at}) {
      load();
      const mail = new MailBuilder();
      return [step${at}(mail, 3), mail.to("a").build()];
    }`,
  ]),
);

/** Lints the named files one at a time, in order. With "alone", each gets a new checker,
 * as in a process of its own. */
const ONE_BY_ONE = `import { createProgram } from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import ts from "typescript";
const [mode, ...files] = process.argv.slice(2);
const first = mode === "alone" && createProgram("tsconfig.json");
const results = [];
for (const file of files) {
  const host = first && { ...ts.createCompilerHost({}), getSourceFile: (name) => first.getSourceFile(name) };
  const programs = first && [ts.createProgram(first.getRootFileNames(), first.getCompilerOptions(), host)];
  const parserOptions = first ? { projectService: false, programs } : {};
  const eslint = new ESLint({ overrideConfig: { languageOptions: { parserOptions } } });
  results.push(...(await eslint.lintFiles(file)));
}
console.log(JSON.stringify(results));
`;

it("reports the same whole, file by file, in any order and with --concurrency", async () => {
  const sources = { ...caseFiles(), ...EXAMPLES, ...CYCLE };
  const folder = createProject({
    ...sources,
    "tsconfig.json": CASES_TSCONFIG,
    "eslint.config.js": STRICT,
    "one-by-one.js": ONE_BY_ONE,
  });
  const byFile = (json) =>
    Object.fromEntries(JSON.parse(json).map(({ filePath, messages }) => [filePath, messages]));
  const command = async (...args) =>
    byFile((await runTool(folder, "eslint", ["src", "-f", "json", ...args])).stdout);
  const oneByOne = async (mode, files) =>
    byFile(await succeed(folder, process.execPath, ["one-by-one.js", mode, ...files]));

  const whole = await command();
  const files = Object.keys(whole);
  expect(files).toHaveLength(Object.keys(sources).length);
  expect(Object.values(whole).flat().length).toBeGreaterThan(100);
  expect(await command("--concurrency", "2")).toEqual(whole);
  expect(await oneByOne("together", files.toReversed())).toEqual(whole);
  expect(await oneByOne("alone", files)).toEqual(whole);
});

const LIBRARY = `${EXAMPLES["src/payments.ts"]}${EXAMPLES["src/mail.ts"]}
/** @reusable */
export class QueryBuilder {
  #terms: string[] = [];
  where(term: string): this { this.#terms.push(term); return this; }
  build(): string[] { return this.#terms; }
}
/** @mustUse */
export interface Lease { readonly id: number }
export const lease = (): Lease => ({ id: 1 });
/** @throws {Timeout} */
export function ping(): void { if (Math.random() > 0.5) throw new Timeout(); }
`;

const APPLICATION = `import { CardDeclined, lease, MailBuilder, ping, QueryBuilder, type Gateway } from "library";
/** @throws {CardDeclined} */
export async function run(gateway: Gateway, isDeclined: boolean) {
  if (isDeclined) throw new CardDeclined();
  await gateway.charge("card", 1);
  lease();
  ping();
  const mail = new MailBuilder();
  const query = new QueryBuilder();
  const queries = [query.where("a").build(), query.where("b").build()];
  return [queries, mail.to("a").build(), mail.to("b").build()];
}
`;

it("works across project references, from declarations and their JSDoc alone", async () => {
  const composite = { composite: true, rootDir: "src", outDir: "dist" };
  const references = [{ path: "../library" }];
  const folder = createProject({
    "library/package.json": { name: "library", type: "module", exports: "./dist/index.js" },
    "library/tsconfig.json": tsconfig(composite),
    "library/src/index.ts": LIBRARY,
    "app/tsconfig.json": tsconfig(composite, { references }),
    "app/src/index.ts": APPLICATION,
  });
  fs.symlinkSync(
    path.join(folder, "library"),
    path.join(folder, "node_modules/library"),
    "junction",
  );
  const reports = async () =>
    (await eslint(folder, ["app/src"])).map(({ ruleId, text }) => `${ruleId} ${text}`);
  const expected = [
    "idioms/no-unhandled-error charge",
    "idioms/no-unhandled-error lease",
    "idioms/no-undeclared-throws ping",
    "idioms/no-builder-reuse to",
  ];
  expect(await reports(), "before any build, from the sources").toEqual(expected);

  expect(await compile(folder, ["--build", "app"])).toBe("");
  const fromDeclarations = { ...composite, disableSourceOfProjectReferenceRedirect: true };
  writeFiles(folder, { "app/tsconfig.json": tsconfig(fromDeclarations, { references }) });
  writeFiles(folder, { "library/src/index.ts": "export {};" });
  expect(await reports(), "from the declarations").toEqual(expected);
});

it("fails only on new reports after --suppress-all", async () => {
  const folder = createProject(EXAMPLES);
  expect((await runTool(folder, "eslint", ["src", "--suppress-all"])).status).toBe(0);
  expect(read(folder, "eslint-suppressions.json")).toContain("idioms/no-builder-reuse");

  writeFiles(folder, { "src/rebate.ts": EXAMPLES["src/discount.ts"] });
  expect(summary(await eslint(folder))).toEqual([
    "src/rebate.ts idioms/require-constructor-validation",
  ]);
});

it("misses a change in an imported file with --cache, as the guide warns", async () => {
  const payments = EXAMPLES["src/payments.ts"];
  const infallible = payments.replace("CardDeclined | Timeout", "never");
  const folder = createProject({ ...EXAMPLES, "src/payments.ts": infallible });
  expect(summary(await eslint(folder, ["src", "--cache"]))).toEqual(EXAMPLE_REPORTS.slice(1));

  writeFiles(folder, { "src/payments.ts": payments });
  expect(summary(await eslint(folder, ["src", "--cache"]))).toEqual(EXAMPLE_REPORTS.slice(1));
  expect(summary(await eslint(folder))).toEqual(EXAMPLE_REPORTS);
});
