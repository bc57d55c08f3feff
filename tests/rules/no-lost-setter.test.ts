import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const QUERY = `
class Query {
  constructor(private readonly filters: string[] = []) {}
  where(filter: string) { return new Query([...this.filters, filter]); }
  build() { return this.filters.join(); }
}
`;
const run = (code) => checkRule("no-lost-setter", QUERY + code);

it("underlines the setter whose result is dropped", () => {
  expect(run(`const q = new Query();\nq.where("a");`).messages).toMatchObject([
    { line: 8, column: 3, endColumn: 8 },
  ]);
});

it.each([
  [
    `let q = new Query();\nif (Date.now()) q.where("a").where("b"); // both\nq.build();`,
    `let q = new Query();\nif (Date.now()) q = q.where("a").where("b"); // both\nq.build();`,
  ],
  [
    `const q = new Query();\nq.where("a");\nq.build();`,
    `let q = new Query();\nq = q.where("a");\nq.build();`,
  ],
])("suggests the reassignment in %j", (code, edited) => {
  expect(run(code).suggestions).toEqual([QUERY + edited]);
});

it("suggests nothing when the variable cannot hold the result", () => {
  const { messages, suggestions } = run(
    `function f(q: Query & { id: number }) { q.where("a"); return q; }`,
  );
  expect(messages).toHaveLength(1);
  expect(suggestions).toEqual([]);
});
