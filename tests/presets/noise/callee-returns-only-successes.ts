// The signature names an error, but the body waits for its work and returns only a success.
import { ok, type Result } from "neverthrow";
class Gone extends Error { readonly id = 0; }
type Outcome = { ok: true } | { ok: false; error: Gone };
declare function write(): Promise<void>;

async function library(): Promise<Result<void, Gone>> { await write(); return ok(undefined); }
async function homeMade(): Promise<Outcome> { await write(); return { ok: true }; }

export async function run() {
  await library();
  await homeMade();
}
