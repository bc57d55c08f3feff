// `this["rows"]` and `reply!.error` are the members that `this.rows` and `reply.error` are.
class RequestBuilder {
  private headers: Record<string, string> = {};
  header(name: string, value: string) { this["headers"][name] = value; return this; }
  build() { return { headers: { ...this["headers"] } }; }
}
export const twice = new RequestBuilder().header("a", "1").header("a", "2").build(); // report

export class Span {
  constructor(private low: number, private high: number) {} // report
  setHigh(high: number) { if (high < this["low"]) throw new RangeError("crossed"); this["high"] = high; }
}

type Reply = { ok: true } | { ok: false; error: "empty" | "long" | "rude" };
export function explain(reply?: Reply) {
  if (reply!.ok) return;
  if (reply!.error === "empty") console.log("Say something."); // report: rude
  else if (reply!.error === "long") console.log("Say less.");
}
