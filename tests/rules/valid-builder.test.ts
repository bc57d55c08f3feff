import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const builder = (field, target, build) => `
interface User { name: string }
export class UserBuilder {
  private ${field};
  withName(name: string) { this.${target} = name; return this; }
  build(): User {
    ${build}
  }
}
`;
const run = (code) => checkRule("valid-builder", code);

it("underlines the assertion", () => {
  const code = builder("name?: string", "name", "return { name: this.name! };");
  expect(run(code).messages).toMatchObject([{ line: 7, column: 20, endColumn: 30 }]);
});

it.each([
  ["name?: string", "name", "return { name: this.name! };", "undefined"],
  ["name: string | null = null", "name", "return { name: this.name as string };", "null"],
  ["draft: Partial<User> = {}", "draft.name", "return this.draft as User;", "undefined"],
])("suggests a guard for `%s`", (field, target, build, missing) => {
  const guard = `if (this.${target} === ${missing}) throw new Error("name is required");`;
  expect(run(builder(field, target, build)).suggestions).toEqual([
    builder(field, target, `${guard}\n    ${build}`),
  ]);
});
