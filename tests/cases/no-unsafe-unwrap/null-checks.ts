import { err, ok, type Result } from "neverthrow";

declare const users: Map<string, object>;
function present(value: unknown, name: string): Result<true, string> { if (value === null || value === undefined) return err(name); return ok(true); }
function idOf(key: string | undefined): Result<string, string> { const checked = present(key, "key"); if (checked.isErr()) return err(checked.error); return ok(String(key)); }
function userOf(key: string): Result<object, string> { const user = users.get(key); if (user === undefined) return err("unknown"); return ok(user); }

export const sureToBeThere = (key: string) => idOf(key)._unsafeUnwrap();
export const mayBeMissing = (key?: string) => idOf(key)._unsafeUnwrap(); // report
export const lookedUp = (key: string) => userOf(key)._unsafeUnwrap(); // report
