// A failed lookup, one question, a private method's spare error and an error's options ask nothing of a caller.
import { err, ok, type Result } from "neverthrow";

interface System { id: string }
interface Store { find(id: string): Promise<System | null> }
export class Manager {
  constructor(readonly system: System, readonly store: Store) {}
  static async fromId(id: string, store: Store) {
    const system = await store.find(id);
    if (!system) throw new Error("no such system");
    return new Manager(system, store);
  }
}
export const manage = (system: System, store: Store) => new Manager(system, store);

class RpcError extends Error { code = "" }
declare function mutate(options: { onError(error: RpcError | Error): void }): void;
mutate({
  onError(error) {
    if (error instanceof RpcError && error.code === "INTERNAL") console.warn("try again later");
  },
});

export class Registry {
  readonly #ids = new Set<string>();
  #remove(id: string): Result<void, "locked"> {
    this.#ids.delete(id);
    return ok(undefined);
  }
  #add(id: string): Result<void, "locked"> {
    if (this.#ids.has(id)) return err("locked");
    return ok(undefined);
  }
  replace(id: string) {
    this.#remove(id);
    this.#add(id); // report
  }
}

export class WireError extends Error {
  constructor(readonly status: number, readonly code: string, message: string, readonly body: string, options?: ErrorOptions) {
    super(message, options);
  }
}
