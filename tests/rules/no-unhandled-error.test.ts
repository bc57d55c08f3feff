import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const source = (body, { returns = "Result<string, Full>", imports = "err, ok" } = {}) => `
import { ${imports}, type Result } from "neverthrow";
class Full extends Error { readonly kind = "full"; }
declare function save(): Result<number, Full>;
export function run(live: boolean): ${returns} {
  ${body}
  return ok("");
}`;
const run = (code, options = undefined) => checkRule("no-unhandled-error", code, { options });
const PROPAGATED = "const outcome = save();\n  if (outcome.isErr()) return err(outcome.error);";

it("underlines the call that starts a chain", () => {
  const { messages } = run(source("save().map(String);"));
  expect(messages).toMatchObject([{ line: 6, column: 3, endLine: 6, endColumn: 7 }]);
});

it("suggests returning the error, then `void`", () => {
  expect(run(source("save();")).suggestions).toEqual([source(PROPAGATED), source("void save();")]);
});

it("imports the function that makes a failure", () => {
  expect(run(source("save();", { imports: "ok" })).suggestions[0]).toBe(source(PROPAGATED));
});

it("does not return an error that the return type has no room for", () => {
  const other = { returns: 'Result<string, "denied">' };
  expect(run(source("save();", other)).suggestions).toEqual([source("void save();", other)]);
});

it("discards the whole of a short circuit", () => {
  expect(run(source("live && save();")).suggestions).toEqual([source("void (live && save());")]);
});

it("does not suggest `void` where it would be reported", () => {
  expect(run(source("save();"), { ignoreVoid: false }).suggestions).toEqual([source(PROPAGATED)]);
});
