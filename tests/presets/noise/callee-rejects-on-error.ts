// The callee returns a rejection when the error slot is set.
type Reply = { data: number; error?: never } | { data?: never; error: { detail: string } | undefined };
declare function put(): Promise<Reply>;

async function rename() {
  const reply = await put();
  if (reply.error) return Promise.reject(new Error("could not rename", { cause: reply.error }));
  return reply;
}

export async function onSave() {
  await rename();
}
