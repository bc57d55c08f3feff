// A call is there for the compiler, or a mock's own check follows it.
import { Effect } from "effect";
import type { Result } from "neverthrow";

declare function it(name: string, test: () => unknown): void;
declare function expectTypeOf(value: unknown): { toBeFunction(): void };
declare function remove(input: { id: string }): Effect.Effect<void>;
declare function upload(): Promise<Result<void, Error>>;
declare const scope: { done(): void };

it("takes an id", () => {
  expectTypeOf(remove).toBeFunction();
  remove({ id: "a" });
});

it("needs an id", () => {
  // @ts-expect-error The id is required.
  remove({});
  remove({ id: "a" }); // report
});

it("posts the file", async () => {
  await upload();
  scope.done();
});
