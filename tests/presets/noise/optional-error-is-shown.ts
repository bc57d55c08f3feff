// A function that shows its failure, and returns it in an optional member.
declare function db(): Promise<string>;
declare const toast: { error(text: string): void };
declare function setError(text: string): void;
async function byToast(): Promise<{ data?: string; error?: string }> {
  try { return { data: await db() }; } catch (e) { const error = String(e); toast.error(error); return { error }; }
}
async function byState(): Promise<{ error?: string }> {
  try { await db(); return {}; } catch (e) { const error = String(e); setError(error); return { error }; }
}
async function asUnion(): Promise<{ ok: true; data: string } | { ok: false; error: string }> {
  try { return { ok: true, data: await db() }; } catch (e) { const error = String(e); toast.error(error); return { ok: false, error }; }
}
export async function run() {
  await byToast();
  await byState();
  await asUnion();
}

function showFailure(thrown: unknown) { const error = new Error(String(thrown)); toast.error(error.message); return error; }
async function byHelper() { try { await db(); } catch (thrown) { return showFailure(thrown); } }
export async function runHelper() { await byHelper(); }
