// Times whole ESLint processes against the floor: the typed parser with no rule.
import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { readArguments, resolveProjects, stop } from "./command.mjs";
import { CONTENDERS, installContenders } from "./contenders.mjs";
import { ROOT } from "./install.mjs";
import { HEAP_LIMIT } from "./isolate.mjs";
import { median, printTable } from "./table.mjs";
import { readTsconfig } from "./tsconfig.mjs";

const ALWAYS = ["matrix-js-sdk", "msal-browser"];

const options = readArguments("npm run bench -- [package or path]... [--runs N] [--only]", {
  runs: 5,
  only: false,
});
if (options.only && options.names.length === 0) stop("--only needs a package or a path.");

function measure(contender, folder, files) {
  const start = performance.now();
  const { status, output, error } = spawnSync(
    process.execPath,
    [
      HEAP_LIMIT,
      `--import=${new URL("peak-memory.mjs", import.meta.url)}`,
      path.join(ROOT, "node_modules", "eslint", "bin", "eslint.js"),
      `--config=${path.join(ROOT, "bench", "speed.config.mjs")}`,
      "--no-inline-config",
      ...files,
    ],
    {
      cwd: folder,
      env: { ...process.env, BENCH_CONTENDER: contender },
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (error) stop(`ESLint did not start: ${error.message}`);
  const [, stdout, stderr, kilobytes] = output;
  const reports = Number(/(\d+) problems? \(/.exec(stdout)?.[1] ?? 0);
  // Status 1 means reports. On the floor those are files that did not parse.
  if (status !== 0 && (status !== 1 || reports === 0 || contender === "floor"))
    stop(`ESLint failed with ${contender} in ${folder}:\n${stderr || stdout}`);
  return { seconds, megabytes: Number(kilobytes) / 1024, reports };
}

function sourcesOf(folder) {
  try {
    return readTsconfig(folder).sources.map((file) => path.relative(folder, file));
  } catch (error) {
    stop(error.message);
  }
}

const projects = resolveProjects([...(options.only ? [] : ALWAYS), ...options.names]);
installContenders();
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, medians of ${options.runs} runs`,
);

for (const { name, folder } of projects) {
  const files = sourcesOf(folder);
  const runs = new Map(Object.keys(CONTENDERS).map((contender) => [contender, []]));
  // In turn, so that a busy minute slows every contender alike.
  for (let run = 0; run < options.runs; run++)
    for (const [contender, results] of runs) results.push(measure(contender, folder, files));

  const middle = (contender, field) => median(runs.get(contender).map((result) => result[field]));
  const ratio = (contender, base, field) =>
    (middle(contender, field) / middle(base, field)).toFixed(2);
  printTable(
    [`${name}, ${files.length} files`, "time", "memory", "seconds", "range", "MB", "reports"],
    [...runs].map(([contender, results]) => {
      const seconds = results.map((result) => result.seconds);
      return [
        contender,
        ratio(contender, "floor", "seconds"),
        ratio(contender, "floor", "megabytes"),
        median(seconds).toFixed(1),
        `${Math.min(...seconds).toFixed(1)}-${Math.max(...seconds).toFixed(1)}`,
        middle(contender, "megabytes").toFixed(0),
        results[0].reports,
      ];
    }),
  );
  const against = (field) => ratio("idioms recommended", "no-floating-promises", field);
  console.log(
    `recommended takes ${against("seconds")} times the time of no-floating-promises, and ${against("megabytes")} times its memory.`,
  );
}
