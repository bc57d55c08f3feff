// A later request has taken over, so the outcome of this one is of no use.
type Result = { ok: true; value: string } | { ok: false; error: string };
declare function load(id: string): Promise<Result>;
declare function show(outcome: Result): void;
export class Panel {
  selectedId = "";
  seq = 0;
  async open(id: string) {
    this.selectedId = id;
    const outcome = await load(id);
    if (this.selectedId !== id) return;
    show(outcome);
  }
  async search(id: string) {
    const seq = ++this.seq;
    const outcome = await load(id);
    if (seq < this.seq) return;
    show(outcome);
  }
}
export async function hook(activeChatRef: { current: string }, chatId: string) {
  const outcome = await load(chatId);
  if (activeChatRef.current !== chatId) return;
  show(outcome);
}
