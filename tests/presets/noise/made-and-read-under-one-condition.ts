// An outcome is made and read under the same unchanged condition.
import type { Result } from "neverthrow";
declare function save(text: string): Promise<Result<number, "bad">>;

export async function run(persist: boolean) {
  const saved = persist ? await save("a") : undefined;
  if (persist) {
    if (saved?.isErr()) console.error(saved.error);
  }
}
export async function faulty(persist: boolean, verbose: boolean) {
  const saved = persist ? await save("a") : undefined; // report
  if (verbose) {
    if (saved?.isErr()) console.error(saved.error);
  }
}
