// A rule is about a kind of code, not its spelling. So each case, respelled, gets reports on the same lines.
import { expect, it } from "vitest";
import { cases, mismatches, presetCases } from "./support/cases.js";
import { lint, programFor } from "./support/lint.js";
import { pathOf } from "./support/program.js";
import { respell } from "./support/respellings.js";

// Messages quote the code, and `no-stale-builder` knows a generated builder by its spelling.
const withoutPhrases = (code) => code.replace(/(\/\/ report(?: \+\d+)?): .*/g, "$1");
const isRespelled = ({ rule }) => rule !== "no-stale-builder";

for (const { name, code, setup } of [...cases, ...presetCases].filter(isRespelled)) {
  it(name, () => {
    const program = programFor(code, setup);
    const source = program.getSourceFile(pathOf(setup.filename));
    const respelled = withoutPhrases(respell(source, program.getTypeChecker()));
    expect(mismatches(respelled, lint(respelled, setup)), respelled).toEqual([]);
  });
}
