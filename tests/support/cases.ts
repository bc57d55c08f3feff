// The files under tests/cases, which specify each rule by example. docs/contributing.md has the format.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ruleSetup } from "./lint.js";

const root = path.resolve(import.meta.dirname, "../cases");
const read = (...parts) => readFileSync(path.join(root, ...parts), "utf8");

function header(code, name) {
  const json = new RegExp(`^// ${name}: (.*)$`, "m").exec(code)?.[1];
  return json && JSON.parse(json);
}

export const cases = readdirSync(root).flatMap((rule) => {
  const names = readdirSync(path.join(root, rule));
  const imported = names.filter((name) => name.startsWith("_"));
  return names
    .filter((name) => !imported.includes(name))
    .map((filename) => {
      const code = read(rule, filename);
      const used = imported.filter((name) => code.includes(`./${name.split(".")[0]}.js`));
      const setup = ruleSetup(rule, {
        filename,
        files: Object.fromEntries(used.map((name) => [name, read(rule, name)])),
        options: header(code, "options"),
        settings: header(code, "settings"),
        compilerOptions: header(code, "compilerOptions"),
      });
      return { name: `${rule}/${filename}`, rule, code, setup };
    });
});

/** How the messages differ from what the `// report` markers ask for. */
export function mismatches(code, messages) {
  const unclaimed = [...messages];
  const missed = code.split("\n").flatMap((text, index) => {
    const marker = /\/\/ report(?: \+(\d+))?(?:: (.*))?\s*$/.exec(text);
    if (!marker) return [];
    const [, reach = 0, phrase = ""] = marker;
    const at = unclaimed.findIndex(
      ({ line, message }) =>
        line > index && line <= index + 1 + Number(reach) && message.includes(phrase),
    );
    if (at >= 0) unclaimed.splice(at, 1);
    return at >= 0 ? [] : [`${index + 1} not reported: ${text.trim()}`];
  });
  return [...missed, ...unclaimed.map(({ line, message }) => `${line} reported: ${message}`)];
}
