// A delay, a flag, a log line or an option that only looks like an answer to every failure.
import type { Result } from "neverthrow";
class Declined extends Error { readonly name = "Declined"; }
class Fraud extends Error { readonly name = "Fraud"; }
class Late extends Error { readonly name = "Late"; }
/** @throws {Declined | Fraud | Late} */
declare function pay(): Promise<string>;
declare function charge(): Promise<Result<string, Declined | Fraud | Late>>;
declare function say(text: string): void;
export async function timer() {
  try { await pay(); } catch (e) { if (e instanceof Declined) say("card"); setTimeout(() => say("done"), 500); } // report
}
export async function spinner() {
  let loading = true;
  try { await pay(); loading = false; } catch (e) { loading = false; if (e instanceof Declined) say("card"); } // report
  if (!loading) say("thanks");
}
export async function logged() {
  const r = await charge();
  console.log(r.isOk() ? "paid" : "unpaid");
  if (r.isErr()) { if (r.error instanceof Declined) return "card"; else if (r.error instanceof Fraud) return "bank"; } // report
  say("shipped");
}
declare function invite(): Promise<{ data: string; error: null } | { data: null; error: Error }>;
export async function unrelated(o: { retryOnError?: boolean; dry: boolean }) {
  const r = await invite(); // report
  if (o.retryOnError) say("will retry");
  if (o.dry) return;
  if (r.error) throw r.error;
}
export async function inverted(o: { throwOnError?: boolean }) {
  const r = await invite(); // report
  if (o.throwOnError) return;
  if (r.error) throw r.error;
}
