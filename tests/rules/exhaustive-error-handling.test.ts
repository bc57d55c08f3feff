import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const source = (body) => `
import type { Result } from "neverthrow";
class Gone extends Error { readonly kind = "gone"; }
class Denied extends Error { readonly kind = "denied"; }
class Late extends Error { readonly kind = "late"; }
export function show(r: Result<string, Gone | Denied | Late>) {
  if (r.isOk()) return;${body}
}`;
const run = (body) => checkRule("exhaustive-error-handling", source(body));

const SWITCH = `
  switch (r.error.kind) {
    case "denied":
      console.log("sign in"); // and stay
  }`;

it("underlines what is switched on", () => {
  expect(run(SWITCH).messages).toMatchObject([{ line: 8, column: 11, endLine: 8, endColumn: 23 }]);
});

it("adds cases where no existing case falls into them", () => {
  expect(run(SWITCH).suggestions).toEqual([
    source(`
  switch (r.error.kind) {
    case "gone":
      throw new Error("Not handled yet: gone");
    case "late":
      throw new Error("Not handled yet: late");
    case "denied":
      console.log("sign in"); // and stay
  }`),
  ]);
});

it("continues a chain", () => {
  const chain = `
  if (r.error instanceof Gone) {
    console.log("create it");
  } else if (r.error instanceof Denied) {
    console.log("sign in");
  }`;
  expect(run(chain).suggestions).toEqual([
    source(`${chain} else if (r.error instanceof Late) {
    throw new Error("Not handled yet: Late");
  }`),
  ]);
});
