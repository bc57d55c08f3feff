// Writes the packages of the table of callee facts into docs/libraries.md.
import { importSource, writeTable } from "./generated-table.mjs";

const { LIBRARY_ROWS } = await importSource("src/known/libraries/index.ts");

/** The kinds that the page explains, and the rows that are of each. */
const KINDS = {
  lazy: (row) => row.lazy,
  copies: (row) => row.does === "copies",
  mutable: (row) => row.does === "finishes" || row.does === "runs",
  "replaces a clause": (row) => row.instead,
  "used up": (row) => row.does === "consumes",
  "needs setters": (row) => row.needs,
  "failure inside": (row) => row.failsIn ?? row.oftenIgnored,
  "sees only rejections": (row) => row.callbackResult === "rejections",
  parameters: (row) => row.parameters,
  steps: (row) => row.step && row.step !== "validates" && !row.lazy,
  validates: (row) => row.rejectsInput,
  callbacks: (row) => row.callbacks,
};

/** From the first major version that any of the rows holds for, to the last. */
function versionsOf(rows) {
  const ranges = rows.map(({ majors }) => majors.split("-").map((each) => Number.parseInt(each)));
  const first = Math.min(...ranges.flat());
  if (rows.some(({ majors }) => majors.endsWith("+"))) return first === 0 ? "all" : `${first}+`;
  return [...new Set([first, Math.max(...ranges.flat())])].join("-");
}

const packages = [...new Set(LIBRARY_ROWS.flatMap((row) => row.package.split(" ")))].sort();

await writeTable(
  "docs/libraries.md",
  "libraries",
  ["Package", "Major versions", "Kinds"],
  packages.map((name) => {
    const rows = LIBRARY_ROWS.filter((row) => row.package.split(" ").includes(name));
    const kinds = Object.keys(KINDS).filter((kind) => rows.some(KINDS[kind]));
    return [`\`${name}\``, name === "lib" ? "all" : versionsOf(rows), kinds.join(", ")];
  }),
);
