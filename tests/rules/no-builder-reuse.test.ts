import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const rows = (clone) => `
class Rows {
  private rows: string[] = [];
  row(row: string) { this.rows.push(row); return this; }
  clone() { const copy = new Rows(); copy.rows = ${clone}; return copy; }
  build() { return { rows: this.rows }; }
}
const b = new Rows();
`;
const ROWS = rows("[...this.rows]");
const run = (code) => checkRule("no-builder-reuse", code);

it("underlines the setter, and names the build and what its product shares", () => {
  expect(run(`${ROWS}b.build();\nb.row("a");`).messages).toMatchObject([
    {
      line: 10,
      column: 3,
      endColumn: 6,
      message: expect.stringMatching(/already built on line 9.*shares its `rows`/),
    },
  ]);
});

it("suggests a clone before the first build", () => {
  expect(run(`${ROWS}b.row("a") /* first */.build();\nb.row("b");`).suggestions).toEqual([
    `${ROWS}b.row("a").clone() /* first */.build();\nb.row("b");`,
  ]);
});

it("suggests a hash's own way to copy", () => {
  const start = `import { createHash } from "node:crypto";\nconst hash = createHash("md5");\n`;
  expect(run(`${start}hash.digest();\nhash.update("a");`).suggestions).toEqual([
    `${start}hash.copy().digest();\nhash.update("a");`,
  ]);
});

it("clones a query before its own clauses", () => {
  const start = `import type { Knex } from "knex";\ndeclare const q: Knex.QueryBuilder;\n`;
  expect(run(`${start}await q.where("a", 1);\nawait q.where("a", 2);`).suggestions).toEqual([
    `${start}await q.clone().where("a", 1);\nawait q.where("a", 2);`,
  ]);
});

it.each([
  ["the clone shares state", `${rows("this.rows")}b.build();\nb.row("a");`],
  ["a loop would still accumulate", `${ROWS}for (const row of ["a", "b"]) b.row(row).build();`],
])("suggests nothing when %s", (_, code) => {
  const { messages, suggestions } = run(code);
  expect(messages).toHaveLength(1);
  expect(suggestions).toEqual([]);
});
