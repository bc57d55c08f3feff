// A test tidies up in its `finally`, after its assertion.
type Result = { ok: true; value: string } | { ok: false; error: string };
declare function load(id: string): Promise<Result>;
declare function it(name: string, run: () => unknown): void;
declare function expect(value: unknown): { toBe(other: unknown): void };
declare function removeUser(id: string): Promise<Result>;
it("loads", async () => {
  try {
    expect((await load("a")).ok).toBe(true);
  } finally {
    await removeUser("a");
  }
});
