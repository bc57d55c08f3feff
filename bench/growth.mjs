// Shows how the rules' own time grows when an input becomes ten times as large.
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readArguments, stop } from "./command.mjs";
import { corpusFolder } from "./install.mjs";
import { isolate } from "./isolate.mjs";
import { writeJson } from "./json.mjs";
import { NARROW_SHAPES } from "./narrow-shapes.mjs";
import { REPEATED_SHAPES } from "./repeated-shapes.mjs";
import { MIXED_SHAPES } from "./shapes.mjs";
import { median, printTable, ratios } from "./table.mjs";

const SHAPES = { ...MIXED_SHAPES, ...NARROW_SHAPES, ...REPEATED_SHAPES };
const known = Object.keys(SHAPES);
const options = readArguments(`npm run bench:growth -- [${known.join("|")}]... [--runs N]`, {
  runs: 5,
});
const unknown = options.names.find((name) => !known.includes(name));
if (unknown) stop(`${unknown} is not one of: ${known.join(", ")}.`);

function layOut(name, size) {
  rmSync(corpusFolder("growth", `${name}-${size}`), { recursive: true });
  const folder = corpusFolder("growth", `${name}-${size}`);
  for (const [file, text] of Object.entries(SHAPES[name].generate(size)))
    writeFileSync(path.join(folder, file), text);
  writeJson(path.join(folder, "tsconfig.json"), {
    compilerOptions: { target: "es2022", lib: ["es2022"], types: [], strict: true },
  });
  return folder;
}

const rows = [];
for (const name of options.names.length > 0 ? options.names : known) {
  const { size } = SHAPES[name];
  const folders = [layOut(name, size), layOut(name, 10 * size)];
  const results = await isolate(
    "./time-rules.mjs",
    { name, folders },
    options,
    "--max-old-space-size=1024",
  );
  if (!results) continue;
  const both = (read) => results.map((runs) => median(runs.map(read)));
  const ratio = ([small, large]) => (large / small).toFixed(1);
  const ofRule = (rule) => both(({ byRule }) => byRule[rule]);
  const [slowest] = Object.keys(results[1][0].byRule).sort((a, b) => ofRule(b)[1] - ofRule(a)[1]);
  const totals = both(({ total }) => total);
  const reports = both((result) => result.reports);
  if (reports.includes(0)) {
    console.error(
      `${name}: no rule reported the mistakes in this input, so its time shows nothing.`,
    );
    process.exitCode = 1;
  }
  rows.push([
    name,
    size,
    ...totals.map((time) => time.toFixed(0)),
    ratios(...results.toReversed().map((runs) => runs.map(({ total }) => total)), 1),
    ratio(both(({ compiler }) => compiler)),
    reports.join(", "),
    slowest ? `${slowest} (${ratio(ofRule(slowest))})` : "-",
  ]);
}
printTable(
  [
    "input",
    "n",
    "ms at n",
    "ms at 10n",
    "ratio",
    "compiler's ratio",
    "reports",
    "slowest rule (ratio)",
  ],
  rows,
);
