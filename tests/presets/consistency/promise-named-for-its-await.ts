// A promise that has a name only for the `await` on the next line is that awaited call.
import { errAsync, type Result } from "neverthrow";

class Jammed extends Error {}
class NoPaper extends Error {}
/** @throws {Jammed | NoPaper} */
declare function print(): Promise<void>;
declare function evict(key: string): Promise<Result<void, Error>>;

export async function swallows() {
  try {
    const printing = print();
    await printing;
  } catch (error) {
    if (error instanceof Jammed) console.log("clear the tray"); // report: NoPaper
  }
}

export async function drops() {
  const evicting = evict("a"); // report: nothing looks at the outcome
  await evicting;
}

export async function letsGo() {
  const evicting = evict("a").catch(() => undefined);
  await evicting;
}

export async function looksLater() {
  const evicting = evict("a");
  await evicting;
  return (await evicting).isOk();
}

export async function replaces() {
  const evicted = await evict("a");
  if (evicted.isErr()) return await errAsync(new Jammed("stuck")); // report: the original is lost
  return evicted;
}

export async function fallsBack() {
  const [own, shared] = await Promise.all([evict("own"), evict("shared")]);
  if (own.isOk()) return own.value;
  return await shared.unwrapOr(undefined);
}
