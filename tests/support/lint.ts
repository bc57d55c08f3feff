// Lints in-memory sources with real ESLint, and holds every fix and suggestion to compiling.
import path from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect } from "vitest";
import plugin from "../../src/index.js";
import { disabledPrefilters, prefilterNames } from "../../src/program/prefilters.js";
import { compileErrors, createProgram, pathOf, projectRoot } from "./program.js";

export const ALL_RULES = plugin.configs.strict[0].rules;

/**
 * A setup has `rules` (an ESLint rules record) or a `preset`, and may have `filename`, `files` (other
 * sources, by name), `settings` (the value of `settings.idioms`), `compilerOptions` and further `plugins`.
 */
export function programFor(code, { filename = "subject.ts", files, compilerOptions }) {
  return createProgram({ ...files, [filename]: code }, compilerOptions);
}

function configFor(setup, programOf) {
  const typedParser = {
    parseForESLint: (code, options) =>
      parser.parseForESLint(code, { ...options, programs: [programOf(code)] }),
  };
  const own = {
    files: ["**/*.{ts,tsx,js}"],
    languageOptions: { parser: typedParser },
    plugins: { idioms: plugin, ...setup.plugins },
    settings: { idioms: setup.settings },
    rules: setup.rules ?? {},
  };
  return [...(setup.preset ? plugin.configs[setup.preset] : []), own];
}

const linter = new Linter({ cwd: projectRoot });
const pathIn = ({ filename = "subject.ts" }) => pathOf(filename);

/** The reports, with nothing checked. */
export function lint(code, setup, program = programFor(code, setup)) {
  return linter.verify(
    code,
    configFor(setup, () => program),
    pathIn(setup),
  );
}

/** The reports with every prefilter off. The checker is shared, and none of the plugin's answers. */
export function lintUnfiltered(code, setup, program) {
  expect(prefilterNames).toContain("declared types");
  for (const name of prefilterNames) disabledPrefilters.add(name);
  try {
    return lint(code, setup, Object.create(program));
  } finally {
    disabledPrefilters.clear();
  }
}

export function applyEdit(code, { range, text }) {
  const body = code.replace(/^\uFEFF/, "");
  return (
    code.slice(0, code.length - body.length) + body.slice(0, range[0]) + text + body.slice(range[1])
  );
}

/**
 * A checker spends its time on the libraries, so versions of a module share one program. They
 * cannot where one would see another: through a global, or a file that imports the module.
 */
function expectToCompile(texts, setup) {
  const { filename = "subject.ts", files = {}, compilerOptions } = setup;
  const { dir, name, base } = path.parse(filename);
  const isSeen = (text) => text.includes(`/${name}`) || /\bdeclare (global|module)\b/.test(text);
  if (
    texts.length < 2 ||
    compilerOptions?.moduleDetection ||
    [...texts, ...Object.values(files)].some(isSeen)
  ) {
    for (const text of texts) expect(compileErrors(programFor(text, setup)), text).toEqual([]);
    return;
  }
  const versions = texts.map((text, at) => [path.join(dir, `edit-${at}-${base}`), text]);
  const program = createProgram({ ...files, ...Object.fromEntries(versions) }, compilerOptions);
  for (const [file, text] of versions)
    expect(compileErrors(program, [pathOf(file)]), text).toEqual([]);
}

/**
 * Lints code that must compile. Returns the `messages`, the `output` of `--fix` and the text after
 * each of the `suggestions`, having checked that all of them compile and that `--fix` settles.
 */
export function check(code, setup, program = programFor(code, setup)) {
  const messages = lint(code, setup, program);
  expect(compileErrors(program), "the test's own code").toEqual([]);

  const suggestions = messages
    .flatMap((message) => message.suggestions ?? [])
    .map(({ fix }) => applyEdit(code, fix));
  let output = code;
  if (messages.some(({ fix }) => fix)) {
    let latest = program;
    const config = configFor(
      setup,
      (text) => (latest = text === code ? program : programFor(text, setup)),
    );
    const fixed = linter.verifyAndFix(code, config, pathIn(setup));
    expect(
      fixed.messages.filter(({ fix }) => fix),
      "--fix settles",
    ).toEqual([]);
    output = fixed.output;
    // ESLint's last act is to lint what it has made.
    expect(compileErrors(latest), output).toEqual([]);
  }
  expectToCompile(
    [...new Set(suggestions)].filter((text) => text !== code && text !== output),
    setup,
  );
  return { messages, output, suggestions };
}

export function ruleSetup(rule, { options = undefined, ...setup } = {}) {
  return { ...setup, rules: { [`idioms/${rule}`]: options ? ["error", options] : "error" } };
}

/** `check`, with one rule on. The setup may hold that rule's `options`. */
export const checkRule = (rule, code, setup = {}) => check(code, ruleSetup(rule, setup));
