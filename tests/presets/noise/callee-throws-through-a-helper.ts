// The callee throws on a failure by way of a generic helper, or of a rejection.
type Reply = { data: string; error?: never } | { data?: never; error: { reason: string } | undefined };
declare function patch(): Promise<Reply>;
function check<T extends { error?: unknown }>(reply: T): T {
  if (reply.error) throw reply.error;
  return reply;
}
const viaCall = async () => check(await patch());
const viaThen = () => patch().then(check);
async function viaTernary() {
  const reply = await patch();
  return reply.error ? Promise.reject(reply.error) : reply;
}
export async function onSave() {
  await viaCall();
  await viaThen();
  await viaTernary();
}
