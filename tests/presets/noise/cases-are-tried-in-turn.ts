// The first case of a `switch (true)` is tested on every path.
import type { Result } from "neverthrow";
declare function save(text: string): Promise<Result<number, "bad">>;

export async function status() {
  const saved = await save("a");
  switch (true) {
    case saved.isOk(): return 200;
    default: return 500;
  }
}
export async function faulty(quiet: boolean) {
  const saved = await save("a"); // report
  switch (true) {
    case quiet: return 200;
    default: return saved.isOk() ? 200 : 500;
  }
}
