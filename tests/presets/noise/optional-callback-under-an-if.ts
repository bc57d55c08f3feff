// `if (ack) ack(outcome)` is `ack?.(outcome)`.
type Result = { ok: true; value: string } | { ok: false; error: string };
declare function load(id: string): Promise<Result>;
export async function onJoin(id: string, ack?: (outcome: Result) => void) {
  const outcome = await load(id);
  if (ack) ack(outcome);
}
export async function plain(id: string, ack?: (outcome: Result) => void) {
  const outcome = await load(id);
  ack?.(outcome);
}
