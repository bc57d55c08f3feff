// A rule is about a kind of code, not its spelling. So each case, respelled, gets reports on the same lines.
import { expect, it } from "vitest";
import { cases, mismatches, presetCases } from "./support/cases.js";
import { lint } from "./support/lint.js";
import { respell } from "./support/respellings.js";

// Messages quote the code, and `no-stale-builder` knows a generated builder by its spelling.
const withoutPhrases = (code) => code.replace(/(\/\/ report(?: \+\d+)?): .*/g, "$1");
const isRespelled = ({ rule }) => rule !== "no-stale-builder";

for (const { name, code, setup } of [...cases, ...presetCases].filter(isRespelled)) {
  it(name, () => {
    const respelled = withoutPhrases(respell(code, setup));
    expect(mismatches(respelled, lint(respelled, setup)), respelled).toEqual([]);
  });
}
