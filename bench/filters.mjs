// What each prefilter is worth: the rules' time and the checker's work without it, against all on.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { readArguments, resolveProjects } from "./command.mjs";
import { corpusFolder, ROOT } from "./install.mjs";
import { isolate } from "./isolate.mjs";
import { printTable } from "./table.mjs";

const options = readArguments("npm run bench:filters -- [package or path]... [--runs N]", {
  runs: 3,
});

// The package does not export the switches. The bundle finds `package.json` one folder up.
const outfile = path.join(corpusFolder(), "with-switches.mjs");
const contents = 'export { default } from "./index.ts"; export * from "./program/prefilters.ts";';
await build({
  stdin: { contents, resolveDir: path.join(ROOT, "src") },
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
});

for (const project of resolveProjects(options.names)) {
  const result = await isolate("./time-filters.mjs", project, {
    plugin: pathToFileURL(outfile).href,
    runs: options.runs,
  });
  if (!result) continue;
  printTable(
    [`${project.name}, without`, "time of the rules", "types made", "reports that differ"],
    result,
  );
  if (result.some((row) => row.at(-1) > 0)) process.exitCode = 1;
}
