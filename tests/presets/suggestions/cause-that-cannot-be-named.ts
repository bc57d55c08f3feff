// No cause is suggested where the compiler has not narrowed the outcome, or its name means another value.
type Outcome = { ok: true; value: string } | { ok: false; error: Error };
class LoadFailed extends Error {}
declare function read(): Outcome;
export function index(results: Outcome[]): void {
  for (let i = 0; i < results.length; i++) {
    if (!results[i].ok) throw new LoadFailed("cannot load"); // report
  }
}
export function flag(): void {
  const result = read();
  const failed: boolean = !result.ok;
  if (failed) throw new LoadFailed("cannot load"); // report
}
export function optional(results: Map<string, Outcome>): void {
  const result = results.get("a");
  if (!result?.ok) throw new LoadFailed("cannot load"); // report
}
export function hidden(): void {
  const result = read();
  if (!result.ok) {
    const result = "cannot load";
    throw new LoadFailed(result); // report
  }
}
export function bareFlag(): void {
  const result = read();
  const failed = !result.ok;
  if (failed) throw new LoadFailed("cannot load"); // report
}
