// The callee acts on the failure with `?:` or `&&`.
type Reply = { data: number; error: null } | { data: null; error: Error };
declare function save(id: string): Promise<Reply>;
declare const toast: { error(text: string): void; success(text: string): void };

declare function send(): Promise<{ ok: true } | { ok: false; error: Error }>;
async function ternary() {
  const reply = await send();
  reply.ok ? toast.success("Saved") : toast.error("Could not save");
  return reply;
}
async function and() {
  const reply = await save("a");
  const { error } = reply;
  error && toast.error(error.message);
  return reply;
}
export async function onClick() {
  await ternary();
  await and();
}
