// Lints examples/ and shows what `--fix` would change there. It writes no file.
import { readFileSync } from "node:fs";
import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { ESLint } from "eslint";

const root = path.resolve(import.meta.dirname, "..");
const cwd = path.join(root, "examples");

const eslint = new ESLint({ cwd });
const formatter = await eslint.loadFormatter("stylish");
console.log("What `eslint src` reports in examples/:");
console.log(await formatter.format(await eslint.lintFiles("src")));

console.log("What `eslint src --fix` would change:\n");
for (const { filePath, output } of await new ESLint({ cwd, fix: true }).lintFiles("src")) {
  if (output === undefined) continue;
  const name = path.relative(root, filePath);
  const before = readFileSync(filePath, "utf8");
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  console.log(createTwoFilesPatch(name, name, before, output, undefined, undefined, options));
}
