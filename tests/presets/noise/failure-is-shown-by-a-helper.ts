// The callee shows its failure by way of a shared helper.
type Result = { ok: true; value: string } | { ok: false; error: string };
declare const toast: { error(text: string): void };
function handleError(e: unknown) {
  const text = e instanceof Error ? e.message : "Something went wrong";
  toast.error(text);
  return text;
}
async function save(): Promise<Result> {
  try { await fetch("/a"); return { ok: true, value: "" }; }
  catch (e) { const text = handleError(e); return { ok: false, error: text }; }
}
export async function onClick() {
  await save();
}
