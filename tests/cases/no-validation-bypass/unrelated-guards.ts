function whole(value: number) { if (!Number.isInteger(value)) throw new RangeError("not whole"); return value; }
export class Chain {
  constructor(public name: string, readonly id: number) {}
  static from(source: number | { name: string; id: number }): Chain {
    if (typeof source === "number") return new Chain("unknown", whole(source));
    return new Chain(source.name, source.id);
  }
}
export function renamed(chain: Chain, name: string) { chain.name = name; }

class Task { constructor(readonly run: () => number) {} }
export class Screen {
  constructor(private rows: number) { this.own(new Task(() => this.rows)); }
  private own(task: object) { if (task === this) throw new Error("cannot own itself"); }
  resize(rows: number) { this.rows = rows; }
}

type Id = string & { readonly __brand: "Id" };
type IdBytes = Uint8Array & { readonly __brand: "IdBytes" };
export function onlyConverts(id: Id): IdBytes { return (id.length > 0 ? new TextEncoder().encode(id) : new Uint8Array()) as IdBytes; }
export const decoded = (bytes: Uint8Array) => bytes as IdBytes;
