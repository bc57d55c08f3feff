// The files under tests/cases and tests/presets, which specify each rule and the presets by example.
// docs/contributing.md has the format.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { check, lintUnfiltered, programFor, ruleSetup } from "./lint.js";
import { printReports } from "./snapshots.js";

function header(code, name) {
  const json = new RegExp(`^// ${name}: (.*)$`, "m").exec(code)?.[1];
  return json && JSON.parse(json);
}

function casesIn(kind, setupOf) {
  const root = path.resolve(import.meta.dirname, "..", kind);
  return readdirSync(root).flatMap((folder) => {
    const read = (name) => readFileSync(path.join(root, folder, name), "utf8");
    const names = readdirSync(path.join(root, folder));
    const imported = names.filter((name) => name.startsWith("_"));
    return names
      .filter((name) => !imported.includes(name))
      .map((filename) => {
        const code = read(filename);
        const used = imported.filter((name) => code.includes(`./${name.split(".")[0]}.js`));
        const setup = setupOf(folder, code, {
          filename,
          files: Object.fromEntries(used.map((name) => [name, read(name)])),
          settings: header(code, "settings"),
          compilerOptions: header(code, "compilerOptions"),
        });
        return { name: `${folder}/${filename}`, rule: folder, code, setup };
      });
  });
}

/** `npm run test:rule` narrows the cases and the pages to one rule's. */
export const isChosen = (rule) => (process.env.ONLY_RULE ?? rule) === rule;

export const cases = casesIn("cases", (rule, code, setup) =>
  ruleSetup(rule, { ...setup, options: header(code, "options") }),
);

export const presetCases = casesIn("presets", (_, code, setup) => ({
  ...setup,
  preset: /^\/\/ preset: (\w+)/m.exec(code)?.[1] ?? "recommended",
}));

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

/** Holds each case to its markers and to the snapshot of its reports, with the prefilters and without. */
export function testCases(all) {
  for (const { name, code, setup } of all) {
    it(name, async () => {
      const program = programFor(code, setup);
      const { messages } = check(code, setup, program);
      expect(mismatches(code, messages)).toEqual([]);
      expect(lintUnfiltered(code, setup, program), "with no prefilter").toEqual(messages);
      await expect(printReports(code, messages)).toMatchFileSnapshot(`snapshots/${name}.snap`);
    });
  }
}
