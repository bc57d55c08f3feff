// A helper shows the failure to the user before it returns it. One that only logs it leaves the user believing in a success.
type Reply = { ok: true } | { ok: false; error: Error };
declare function write(): Promise<number>;
declare const toast: { error(text: string): void; success(text: string): void };

async function submit(): Promise<Reply> {
  try {
    await write();
    return { ok: true };
  } catch (error) {
    toast.error((error as Error).message);
    return { ok: false, error: error as Error };
  }
}
export async function onClick() {
  await submit();
}

async function record(): Promise<Reply> {
  try {
    await write();
    return { ok: true };
  } catch (error) {
    console.error(error);
    return { ok: false, error: error as Error };
  }
}
export async function onSave() {
  await record(); // report
}
