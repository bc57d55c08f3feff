import type { Result } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
declare function save(key?: string): Result<number, Full>;
declare function log(...values: unknown[]): void;
declare const keys: string[];

export function eachByIndex() { const all = keys.map(save); for (let i = 0; i < all.length; i++) if (all[i].isErr()) log(); }
export function eachByKeyIndex() { const all = keys.map(save); for (let i = 0; i < keys.length; i++) if (all[i].isErr()) log(); }
export function emptyBatch() { const all = keys.map(save); if (all.length === 0) return true; return all.every((outcome) => outcome.isOk()); }
