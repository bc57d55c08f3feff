import type { Result } from "neverthrow";

type Loaded = Result<number, Error>;

export function mappedAfterCheck(r: Loaded) { if (r.isOk()) return r.map(String)._unsafeUnwrap(); }
