// A baseline maps rule to location to verdict: "right", "wrong", or null until the report is read.
import path from "node:path";
import { stop } from "./command.mjs";
import { corpusFolder, ROOT } from "./install.mjs";
import { readJson, writeJson } from "./json.mjs";
import { groupBy } from "./sample.mjs";

/** Only the pinned packages are the same for everyone, so only their baselines are committed. */
function fileOf({ name, pinned }, preset) {
  const folder = pinned ? path.join(ROOT, "bench", "baseline") : corpusFolder("baseline");
  return path.join(folder, preset, `${name}.json`);
}

export function readBaseline(project, preset) {
  const file = fileOf(project, preset);
  try {
    const baseline = readJson(file) ?? {};
    for (const verdict of Object.values(baseline).flatMap(Object.values))
      if (!["right", "wrong", null].includes(verdict))
        throw new Error(`a verdict is "right", "wrong" or null, not ${JSON.stringify(verdict)}`);
    return baseline;
  } catch (error) {
    stop(`${file}: ${error.message}`);
  }
}

/** Marks each report as new or with its verdict, and lists the entries that are gone. */
export function compare(baseline, reports, onlyRule) {
  const present = new Set(reports.map(({ rule, location }) => `${rule} ${location}`));
  return {
    reports: reports.map((report) => {
      const verdict = baseline[report.rule]?.[report.location];
      return { ...report, isNew: verdict === undefined, verdict: verdict ?? null };
    }),
    gone: Object.entries(baseline)
      .filter(([rule]) => !onlyRule || rule === onlyRule)
      .flatMap(([rule, verdicts]) =>
        Object.entries(verdicts).map(([location, verdict]) => ({ rule, location, verdict })),
      )
      .filter(({ rule, location }) => !present.has(`${rule} ${location}`)),
  };
}

export function updateBaseline(project, preset, reports, onlyRule) {
  const kept = Object.entries(readBaseline(project, preset)).filter(
    ([rule]) => onlyRule && rule !== onlyRule,
  );
  const fresh = [...groupBy(reports, ({ rule }) => rule)].map(([rule, ofRule]) => [
    rule,
    Object.fromEntries(ofRule.map(({ location, verdict }) => [location, verdict])),
  ]);
  const entries = [...kept, ...fresh].sort(([a], [b]) => (a < b ? -1 : 1));
  writeJson(fileOf(project, preset), Object.fromEntries(entries));
}
