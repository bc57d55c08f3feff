import { expect, it } from "vitest";
import { ALL_RULES, lint } from "../support/lint.js";

const repeated = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

const reportsOf = (rule, body) =>
  lint(
    `import type { Result } from "neverthrow";
class Failed extends Error {}
declare function load(): Result<number, Error>;
declare function send(value: unknown): void;
export function run(mode: number) {
${body}
}`,
    { rules: ALL_RULES },
  ).filter(({ ruleId }) => ruleId === `idioms/${rule}`);

it("tells checked unwraps from unchecked ones, however many uses the outcome has", () => {
  const checked = repeated(80, (i) => `if (mode === ${i} && r.isOk()) send(r._unsafeUnwrap());`);
  const reports = reportsOf(
    "no-unsafe-unwrap",
    `const r = load();\n${checked}\nr._unsafeUnwrap();`,
  );
  expect(reports.map(({ line }) => line)).toEqual([87]);
});

it("finds the one lost original among many that are kept", () => {
  const kept = repeated(80, (i) => `if (mode === ${i}) throw new Failed("no", { cause: error });`);
  const reports = reportsOf(
    "preserve-error-cause",
    `try { send(mode); } catch (error) {\n${kept}\nthrow new Failed("no");\n}`,
  );
  expect(reports.map(({ line }) => line)).toEqual([87]);
});
