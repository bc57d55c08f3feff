// A test's last call may be there only to be refused by the compiler.
import type { Result } from "neverthrow";

declare function it(name: string, run: () => void): void;
declare function expect(value: unknown): { toBe(value: unknown): void };
declare function add(value: string): Result<number, Error>;

it("takes only text", () => {
  expect(add("a").isOk()).toBe(true);
  // @ts-expect-error A number is no text.
  add(1);
});

it("checks nothing in the end", () => {
  expect(add("a").isOk()).toBe(true);
  add("b"); // report
});
