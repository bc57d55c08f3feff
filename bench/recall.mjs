// Plants faults in scratch copies of real code, and counts those that get a new report.
import { readArguments, resolveProjects } from "./command.mjs";
import { KINDS } from "./faults/kinds.mjs";
import { isolate } from "./isolate.mjs";
import { groupBy } from "./sample.mjs";
import { printTable, share } from "./table.mjs";

const options = readArguments(
  "npm run corpus:recall -- [package or path]... [--preset recommended|strict] [--kind name] [--sample N] [--seed S]",
  {
    preset: ["recommended", "strict"],
    kind: [undefined, ...Object.keys(KINDS)],
    sample: 40,
    seed: "1",
  },
);

const brief = (code) => `\`${code.replace(/\s+/g, " ").trim().slice(0, 140)}\``;
function describeChange([before, after]) {
  if (!after.trim()) return `deleted ${brief(before)}`;
  return before ? `${brief(before)} became ${brief(after)}` : `inserted ${brief(after)}`;
}

function caughtShare(faults) {
  const planted = faults.filter(({ compiles }) => compiles);
  return share(planted.filter(({ caught }) => caught).length, planted.length);
}

const results = [];
for (const project of resolveProjects(options.names)) {
  const result = await isolate("./plant-project.mjs", project, options);
  if (!result) continue;
  results.push(result);
  console.log(`${project.name}: caught ${caughtShare(result.faults)}`);
  for (const { kind, variant, location, changes, compiles, caught } of result.faults) {
    if (caught || !compiles) continue;
    console.log(`  MISS ${location}  ${kind} (${variant})`);
    for (const change of changes) console.log(`    ${describeChange(change)}`);
  }
}

const row = (label, sites, faults) => [
  label,
  sites,
  faults.filter(({ compiles }) => !compiles).length,
  caughtShare(faults),
];
const kinds = options.kind ? [options.kind] : Object.keys(KINDS);
printTable(
  ["fault", "sites", "left to the compiler", "caught/planted"],
  kinds.flatMap((kind) => {
    const sites = results.flatMap((result) => result.sites).filter((site) => site === kind);
    const faults = results.flatMap((result) => result.faults).filter((one) => one.kind === kind);
    const variants = [...groupBy(faults, ({ variant }) => variant)];
    return [
      row(kind, sites.length, faults),
      ...variants.map(([variant, ofVariant]) => row(`  ${variant}`, "", ofVariant)),
    ];
  }),
);
if (kinds.includes("deleted-guard")) {
  const count = results.reduce((sum, { withoutEvidence }) => sum + withoutEvidence, 0);
  console.log(`\nGuards not deleted, because nothing else shows their constraint: ${count}`);
}
