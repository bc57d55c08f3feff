// A function that is destructured from a hook is the same function.
type Reply = { ok: true } | { ok: false; error: Error };
declare function save(id: string): Promise<Reply>;
declare const toast: { error(text: string): void; success(text: string): void };

function useSave() {
  const submit = async (id: string) => {
    const reply = await save(id);
    if (!reply.ok) toast.error(reply.error.message);
    return reply;
  };
  return { submit };
}
export async function onClick() {
  await useSave().submit("a");
  const { submit } = useSave();
  await submit("a");
}
