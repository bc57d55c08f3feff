// The failure has somewhere to go: the state of a hook, an `onError`, or the log of work in the background.
type Reply = { success: true } | { success: false; error: Error };
declare function useFetch(): { error?: Error; loading: boolean; send(): Promise<Reply> };
declare function useSender(): { send(): Promise<Reply> };
declare function signOut(options: { request: { onError?(): void; onSuccess?(): void } }): Promise<Reply>;
declare function write(): Promise<void>;

async function index(): Promise<Reply> {
  try {
    await write();
    return { success: true };
  } catch (error) {
    console.error(error);
    return { success: false, error: error as Error };
  }
}

async function embed() {
  try {
    await write();
    return { success: true };
  } catch (error) {
    console.error("Not embedded", { error });
    return { success: false, error: String(error) };
  }
}

export async function run() {
  const { send } = useFetch();
  const sender = useSender();
  await send();
  await sender.send(); // report
  await signOut({ request: { onError() {} } });
  await signOut({ request: { onSuccess() {} } }); // report
  index().catch(console.error);
  await index(); // report
  embed().catch(console.error);
  await embed(); // report
}
