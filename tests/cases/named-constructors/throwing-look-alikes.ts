import { err, ok, Result } from "neverthrow";

function ensure(size: number) { if (size < 0) throw new RangeError("negative"); }
export class WrappedFactory { constructor(readonly size: number) { ensure(size); } static create = Result.fromThrowable((size: number) => new WrappedFactory(size), () => "negative" as const); }
export class FreeFactory { constructor(readonly size: number) { ensure(size); } }
export function parseFree(size: number) { return size < 0 ? err("negative") : ok(new FreeFactory(size)); }
export class Exhaustive { constructor(kind: "a") { switch (kind) { case "a": break; default: throw new Error(`unknown ${kind satisfies never}`); } } }
