// Checks on real code that neither `--fix` nor a single suggestion adds a compiler error.
import { readArguments, resolveProjects } from "./command.mjs";
import { isolate } from "./isolate.mjs";
import { groupBy } from "./sample.mjs";
import { printTable } from "./table.mjs";

const options = readArguments(
  "npm run corpus:fixes -- [package or path]... [--sample N] [--seed S]",
  { sample: 5, seed: "1" },
);

const results = [];
for (const project of resolveProjects(options.names)) {
  const result = await isolate("./fix-project.mjs", project, options);
  if (!result) continue;
  results.push(result);
  const { fixes, files, builders, runs, settled, errorsBefore, errorsAdded } = result;
  console.log(
    `${project.name}: ${fixes.length} fixes in ${files} files, ${builders} builders added, ` +
      `${settled ? "settled" : "NOT SETTLED"} after ${runs} runs, ` +
      `${errorsBefore} compiler errors before, ${errorsAdded.length} added`,
  );
  for (const error of errorsAdded) console.log(`  .corpus/fixed/${project.name}/${error}`);
  const broken = result.suggestions.filter(({ errors }) => errors.length > 0);
  for (const { kind, location, text, errors } of broken) {
    console.log(`  The suggestion ${kind} at ${location} writes ${JSON.stringify(text)} and adds:`);
    for (const error of errors) console.log(`    ${error}`);
  }
  if (!settled || errorsAdded.length > 0 || broken.length > 0) process.exitCode = 1;
}

const tally = (field) =>
  [...groupBy(results.flatMap((result) => result[field]).sort(), String)].map(([name, all]) => [
    name,
    all.length,
  ]);
printTable(["rule", "fixes"], tally("fixes"));
printTable(
  ["suggestion", "offered", "tried", "broke the build"],
  tally("offered").map(([kind, offered]) => {
    const tried = results.flatMap(({ suggestions }) => suggestions).filter((s) => s.kind === kind);
    return [kind, offered, tried.length, tried.filter(({ errors }) => errors.length > 0).length];
  }),
);
