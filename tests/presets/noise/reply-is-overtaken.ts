// A search box or effect that drops a superseded response.
import type { Result } from "neverthrow";
declare function save(text: string): Promise<Result<number, "bad">>;

let latest = 0;
export async function search(text: string) {
  const requestId = ++latest;
  const found = await save(text);
  if (requestId !== latest) return;
  found.match(console.log, console.error);
}
export function effect(text: string) {
  let ignore = false;
  void (async () => {
    const found = await save(text);
    if (!ignore) found.match(console.log, console.error);
  })();
  return () => { ignore = true; };
}
export async function faulty(text: string, verbose: boolean) {
  const found = await save(text); // report
  if (!verbose) return;
  found.match(console.log, console.error);
}
