import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const PRELUDE = `declare const text: string;
class Slug {
  constructor(readonly value: string) {}
  static parse(text: string): Slug {
    if (text.includes(" ")) throw new Error("not a slug");
    return new Slug(text);
  }
}
class Title {
  constructor(readonly value: string) {}
  static tryParse(text: string): Title | undefined {
    return text.length > 0 ? new Title(text) : undefined;
  }
}
type Iban = string & { readonly __brand: "Iban" };
function toIban(text: string): Iban {
  if (text.length < 15) throw new Error("too short");
  return text as Iban;
}
`;
const checked = (code) => checkRule("no-validation-bypass", PRELUDE + code);

it.each([
  ["new Slug(text);", "Slug", "`Slug.parse()`"],
  ["text as Iban;", "Iban", "`toIban()` on line 16"],
])("in %s underlines %s, and points to the validator", (code, underlined, validator) => {
  const [{ column, endColumn, message }] = checked(code).messages;
  expect(code.slice(column - 1, endColumn - 1)).toBe(underlined);
  expect(message).toContain(validator);
});

it.each([
  ["new Slug(text).value;", "Slug.parse(text).value;"],
  ["new Slug(/* raw */ text);", "Slug.parse(/* raw */ text);"],
  ["text as Iban;", "toIban(text);"],
  ["text as unknown as Iban;", "toIban(text);"],
  ["<Iban>text;", "toIban(text);"],
])("suggests the validator for %s", (code, validated) => {
  expect(checked(code).suggestions).toEqual([PRELUDE + validated]);
});

it.each([
  ["the validator returns another type", "new Title(text).value;"],
  ["the validator does not take the value", "(input: unknown) => input as Iban;"],
  ["a comment would be lost", "new /* trusted */ Slug(text);"],
])("suggests nothing when %s", (_, code) => {
  const { messages, suggestions } = checked(code);
  expect(messages).toHaveLength(1);
  expect(suggestions).toEqual([]);
});
