// A test mocks the class that would refuse a value, or gives a bad one to see what the validator says.
import { Client } from "./_client.js";

declare const vi: { mock(path: string): void };
declare function it(name: string, test: () => void): void;

vi.mock("./_client.js");

interface Limits {
  /** @maximum 5000 */
  timeout: number;
}
declare class Monitor {
  constructor(limits: Limits);
  validate(problems: string[]): void;
}

it("uses the mock", () => {
  console.info(new Client(""));
});

it("refuses a long timeout", () => {
  const monitor = new Monitor({ timeout: 5001 });
  monitor.validate([]);
  console.info(new Monitor({ timeout: 5002 })); // report
});
