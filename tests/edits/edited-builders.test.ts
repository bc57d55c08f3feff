// Somebody has edited a generated builder, and its class then changes. Their work survives the mending.
import { beforeAll, expect, it } from "vitest";
import { applyEdit, lint, programFor, ruleSetup } from "../support/lint.js";
import { compileErrors } from "../support/program.js";
import { fixAll } from "./programs.js";

const CLASS = `/** @builder toBuilder */
export class Mail {
  constructor(
    readonly subject: string,
    readonly tags: string[] = [],
    readonly id?: string,
  ) {}
}
`;
const RETYPED_TAGS = ["readonly tags: string[]", "readonly tags: number[]"];
const RETYPED_ID = ["readonly id?: string", "readonly id?: number"];

let generated;
beforeAll(() => {
  const { files } = fixAll({ "mail.ts": CLASS }, () => ruleSetup("no-telescoping-constructor"));
  generated = files["mail.ts"];
});

function edited(...changes) {
  return changes.reduce((code, [before, after]) => {
    expect(code).toContain(before);
    return code.replace(before, after);
  }, generated);
}

function mended(code) {
  const [{ fix, suggestions = [] }] = lint(code, ruleSetup("no-stale-builder"));
  const result = applyEdit(code, fix ?? suggestions[0].fix);
  expect(compileErrors(programFor(result, {}))).toEqual([]);
  return result;
}

it.each([
  [
    "an adder that prepends",
    "[...(this.#tags ?? []), ...tags]",
    "[...tags, ...(this.#tags ?? [])]",
  ],
  ["a setter that drops duplicates", "tags && [...tags]", "tags && [...new Set(tags)]"],
  ["a refill that sorts", ".tags(this.tags)", ".tags(this.tags.toSorted())"],
])("does not replace %s", (_, before, after) => {
  const messages = lint(edited([before, after], RETYPED_TAGS), ruleSetup("no-stale-builder"));
  expect(messages).toMatchObject([{ message: expect.stringContaining("has been edited") }]);
  expect(messages[0].fix ?? messages[0].suggestions).toBeUndefined();
});

it("does not replace an argument that drops duplicates", () => {
  const code = edited(
    ["this.#tags?.slice()", "this.#tags && [...new Set(this.#tags)]"],
    RETYPED_TAGS,
  );
  expect(lint(code, ruleSetup("no-stale-builder"))).toEqual([]);
});

it.each([
  ["toBuilder()", ".id(this.id)"],
  ["clone()", "copy.#id = this.#id;"],
])("does not put back a value that %s leaves out", (_, copying) => {
  expect(mended(edited([copying, ""], RETYPED_ID))).not.toContain(copying);
});

it("keeps the edited setter of a removed parameter, with its comment", () => {
  const check =
    '// Zero is reserved.\n    if (id === "0") throw new RangeError(id);\n    this.#id = id;';
  const code = edited(
    ["this.#id = id;", check],
    ["    readonly id?: string,\n", ""],
    [".id(this.id)", ""],
  );
  expect(mended(code)).toContain(check);
});

const REMOVED_ID = ["    readonly id?: string,\n", ""];
const RETYPED_SUBJECT = ["readonly subject: string", 'readonly subject: "a" | "b"'];
const withUse = (code, use) => `${code}\n${use}\n`;

function expectNoEdit(code, reason, setup) {
  const [{ message, fix, suggestions }] = lint(code, ruleSetup("no-stale-builder", setup));
  expect(message).toContain(reason);
  expect(fix ?? suggestions).toBeUndefined();
}

it("keeps the comment before a call in toBuilder()", () => {
  const code = edited([".id(this.id)", "// Replies share it.\n      .id(this.id)"], RETYPED_ID);
  expect(mended(code)).toMatch(/\/\/ Replies share it\.\s+\.id\(this\.id\)/);
});

it("takes a removed value out of toBuilder() while callers still give it", () => {
  const result = mended(withUse(edited(REMOVED_ID), 'Mail.builder("a").id("1").build();'));
  expect(result).not.toContain(".id(this.id)");
});

it.each([
  [
    "a setter that a subclass overrides",
    REMOVED_ID,
    "override id(id: string | undefined): this { return this; }",
  ],
  [
    "an argument that a subclass gives",
    ["    readonly subject: string,\n", ""],
    'constructor() { super("a"); }',
  ],
])("keeps %s", (_, change, member) => {
  const unrefilled = (code) => code.replace(/ {2}toBuilder\(\)[^]*?\n {2}}\n/, "");
  const heir = `export class Draft extends MailBuilder { ${member} }`;
  expect(mended(withUse(unrefilled(edited(change)), heir))).toContain(heir);
});

it("does not drop the default of the entry", () => {
  const code = edited(
    ["builder(subject: string)", 'builder(subject: string = "a")'],
    RETYPED_SUBJECT,
  );
  expectNoEdit(code, "There is no edit");
});

it("does not replace an edited check", () => {
  const tagged = CLASS.replace("toBuilder", "checked");
  const { files } = fixAll({ "mail.ts": tagged }, () => ruleSetup("no-telescoping-constructor"));
  const code = files["mail.ts"].replace(...RETYPED_SUBJECT);
  expect(mended(code)).toContain('missing.push("subject")');
  expectNoEdit(code.replace('push("subject")', 'push("subject (see MAIL.md)")'), "has been edited");
});

it("does not leave a local type unused where the compiler forbids that", () => {
  const code = withUse(
    generated.replaceAll(/(#id|\(id): string/g, "$1: Id").replace(...RETYPED_ID),
    "type Id = string;",
  );
  expectNoEdit(code, "nothing would use `Id`", { compilerOptions: { noUnusedLocals: true } });
});
