// Callees that show or throw their failure, reached in other ways than a plain call.
import type { Result } from "neverthrow";

type Reply = { data: string; error: null } | { data: null; error: Error };
declare function send(): Promise<Reply>;
declare function move(): Promise<Result<void, Error>>;
declare function pair(): Promise<[Error, null] | [null, string]>;
declare function setError(text: string | null): void;
declare const toast: { error(text: string): void };

async function intoState() {
  const { error } = await send();
  if (error) {
    setError(error.message);
    return { ok: false as const, error };
  }
  return { ok: true as const };
}

async function onlyCleared() {
  const { error } = await send();
  if (error) {
    setError(null);
    return { ok: false as const, error };
  }
  return { ok: true as const };
}

async function asPair(): Promise<[Error, null] | [null, string]> {
  const [error, text] = await pair();
  if (error) {
    toast.error(error.message);
    return [error, null];
  }
  return [null, text];
}

async function byStep() {
  const moved = await move();
  moved.mapErr((error) => toast.error(error.message));
  return moved;
}

function must(reply: Reply) {
  if (reply.error) throw reply.error;
  return reply;
}

interface Outbox {
  strict(): Promise<Reply>;
  lax(): Promise<Reply>;
}
const outbox: Outbox = {
  async strict() {
    const reply = await send();
    if (reply.error) throw reply.error;
    return reply;
  },
  lax: () => send(),
};

export async function submit() {
  await intoState();
  await onlyCleared(); // report
  await asPair();
  await byStep();
  await send().then(must);
  await outbox.strict();
  await outbox.lax(); // report
}
