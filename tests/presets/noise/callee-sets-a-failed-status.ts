// The callee has answered with a status 500, or has set the exit code.
type Result = { ok: true; value: string } | { ok: false; error: string };
type Res = { status(code: number): { json(body: unknown): void } };
async function answer(res: Res): Promise<Result> {
  try { await fetch("/a"); return { ok: true, value: "" }; }
  catch (e) { res.status(500).json({ error: String(e) }); return { ok: false, error: String(e) }; }
}
async function step(name: string): Promise<Result> {
  try { await fetch(name); return { ok: true, value: name }; }
  catch (e) { console.error(e); process.exitCode = 1; return { ok: false, error: name }; }
}
export async function main(res: Res) {
  await answer(res);
  await step("build");
}
