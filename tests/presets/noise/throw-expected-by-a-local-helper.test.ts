// A test expects a throw through a helper of its own, or for each of a list of functions.
import assert from "node:assert";
import { describe, it } from "node:test";
class Percent {
  constructor(readonly value: number) {
    if (value < 0 || value > 100) throw new RangeError("out of range");
  }
}
describe("Percent", () => {
  const expectRange = (act: () => unknown) => assert.throws(act, RangeError);
  it("rejects too much", () => {
    expectRange(() => new Percent(200));
  });
  for (const make of [() => new Percent(101), () => new Percent(-1)]) {
    it("rejects", () => assert.throws(make));
  }
});
