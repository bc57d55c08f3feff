import { expect, it } from "vitest";
import { cases, mismatches } from "./support/cases.js";
import { check } from "./support/lint.js";

for (const { name, code, setup } of cases) {
  it(name, () => {
    expect(mismatches(code, check(code, setup).messages)).toEqual([]);
  });
}
