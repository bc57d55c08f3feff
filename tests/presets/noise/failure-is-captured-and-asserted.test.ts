// Each test provokes the failure in order to assert on it.
declare const it: any, expect: any;
declare function captureError(run: () => unknown): Error;
class Port {
  constructor(readonly value: number) {
    if (value < 1) throw new RangeError("port");
  }
  static async create(value: number) { return new Port(value); }
}
class MailBuilder {
  private recipient?: string;
  to(address: string) { this.recipient = address; return this; }
  build() {
    if (!this.recipient) throw new Error("to is required");
    return { to: this.recipient };
  }
}
it("stored promise", async () => {
  const promise = Port.create(0);
  await expect(promise).rejects.toThrow();
});
it("caught, then asserted", () => {
  let error: unknown;
  try { new Port(0); } catch (e) { error = e; }
  expect(error).toBeInstanceOf(RangeError);
});
it("caught, then asserted: builder", () => {
  let error: unknown;
  try { new MailBuilder().build(); } catch (e) { error = e; }
  expect(error).toBeInstanceOf(Error);
});
it(".catch", async () => {
  const error = await Port.create(0).catch((e) => e);
  expect(error.message).toBe("port");
});
it("helper", () => {
  expect(captureError(() => new Port(0)).message).toBe("port");
  expect(captureError(() => new MailBuilder().build()).message).toBe("to is required");
});
it("function declaration", () => {
  function act() { new Port(0); }
  expect(act).toThrow();
});
it("other spellings", () => {
  expect.soft(() => new Port(0)).toThrow();
  expect(() => new Port(0)).withContext("zero").toThrowError();
});
it.each([() => new Port(0)])("table", (make: () => Port) => expect(make).toThrow());
