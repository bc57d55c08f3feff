// Calls under `if (false)` are there for the compiler alone.
import { Effect } from "effect";

declare function it(name: string, body: () => void): void;
declare function render(options?: { id: string }): Effect.Effect<string, Error>;

it("takes options", () => {
  if (false) {
    render({ id: "a" });
  } else {
    render(); // report
  }
});
