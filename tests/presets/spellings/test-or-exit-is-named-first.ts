// A name for the next statement, `=== true` and an `else` after an exit change nothing.
import { err, ok, type Result } from "neverthrow";

declare function load(): Result<string, "missing" | "denied" | "broken">;
declare function read(): Result<string, Error>;
declare function hasPath(from: string, to: string): boolean;
class NotRead extends Error {}

export function namedTests() {
  const loaded = load();
  const hasFailed = loaded.isErr();
  if (hasFailed) switch (loaded.error) { case "missing": return 404; } // report: denied
  return 200;
}

export function namedExit() {
  const text = read();
  if (text.isErr() === true) {
    const refusal = err(new NotRead("no text")); // report: the original is lost
    return refusal;
  }
  return ok(text);
}

export function link(from: string, to: string) {
  const isReachable = hasPath(to, from);
  if (isReachable) throw new Error("would create a cycle");
  if (hasPath(to, from) === true) throw new Error("would create a cycle");
}

export function either() {
  const disk = read();
  const memory = read();
  if (disk.isOk()) return;
  else if (memory.isOk()) return;
  throw new AggregateError([disk.error, memory.error]);
}

class PageBuilder {
  #size = 1;
  size(size: number) {
    if (size < 1) throw new RangeError("size");
    else {
      this.#size = size;
      return this;
    }
  }
  build() { return { size: this.#size }; }
}
export const page = new PageBuilder().size(1).size(2).build(); // report

class Store {}
class Disk extends Store { flush(): Result<void, Error> { return read().map(() => undefined); } }
const isDisk = (store: Store): store is Disk => store instanceof Disk;
export function narrowedByAFlag(store: Store) {
  const canFlush = isDisk(store);
  if (canFlush) store.flush(); // report
}
