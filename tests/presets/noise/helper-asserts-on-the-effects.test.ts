// A test's helper that asserts is an assertion, and a `catch` that asserts expects the throw.
import type { Result } from "neverthrow";

declare function it(name: string, body: () => void): void;
declare function expect(value: unknown): { toBe(expected: unknown): void };
declare function deposit(cents: number): Result<void, Error>;
declare function balance(): number;

function thenBalanceIs(cents: number) {
  expect(balance()).toBe(cents);
}

function printBalance() {
  console.log(balance());
}

it("adds to the balance", () => {
  deposit(5);
  thenBalanceIs(5);
});

it("checks nothing", () => {
  deposit(5); // report
  printBalance();
});
