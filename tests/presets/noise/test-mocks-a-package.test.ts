// A test mocks a package of its workspace, whose name does not show that the guard is in it.
import { Client } from "./_client.js";

declare const vi: { mock(path: string): void };
declare function it(name: string, test: () => void): void;

vi.mock("@shop/core");

function createSession(url: string) {
  return { client: new Client(url) };
}
function createPool(size: number) {
  if (size < 1) throw new RangeError("empty");
  return { size };
}

it("opens a session", () => {
  console.info(createSession(""));
  console.info(createPool(0)); // report
});
