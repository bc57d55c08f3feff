// Code that has an answer for any failure, and then adds a detail for some.
import type { Result } from "neverthrow";

class Declined extends Error { readonly name = "Declined"; }
class Fraud extends Error { readonly name = "Fraud"; }
class Late extends Error { readonly name = "Late"; }
/** @throws {Declined | Fraud | Late} */
declare function pay(): Promise<string>;
declare function charge(): Promise<Result<string, Declined | Fraud | Late>>;
declare function say(text: string): void;

export async function byStatus(reply: { status(code: number): void; end(): void }) {
  try { await pay(); } catch (thrown) {
    reply.status(500);
    if (thrown instanceof Declined) reply.status(402);
    reply.end();
  }
}

export async function byExitCode(run: { exitCode: number }) {
  try { await pay(); } catch (thrown) {
    run.exitCode = 1;
    if (thrown instanceof Declined) say("try another card");
  }
}

export async function byFlag() {
  let isPaid = false;
  try { await pay(); isPaid = true; } catch (thrown) {
    if (thrown instanceof Fraud) say("call the bank");
  }
  if (!isPaid) throw new Error("not paid");
}

export async function byChoice(order: { state: string; note: string }) {
  const charged = await charge();
  order.state = charged.isOk() ? "paid" : "open";
  if (charged.isErr()) {
    if (charged.error instanceof Declined) order.note = "card";
    else if (charged.error instanceof Fraud) order.note = "bank";
  }
}

export function afterAStep() {
  pay().then(say).catch((thrown) => { if (thrown instanceof Declined) say("try another card"); }); // report
}
