import type { Result } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
declare function save(key?: string): Result<number, Full>;
declare function saveAll(): Result<number, Full>[];
declare function sql(text: TemplateStringsArray): Result<number, Full>;
declare function log(...values: unknown[]): void;
declare const keys: string[];

export function constrained<R extends Result<number, Full>>(run: () => R) { run(); } // report
export function coerced() { return Boolean(save()); } // report
export function filterPredicate() { return keys.filter((key) => save(key)); } // report
export function everyPredicate() { return keys.every((key) => save(key)); } // report
export function loopNeverReads() { for (const outcome of saveAll()) log("saved"); } // report
export function guardNotUsed() { save().isErr(); } // report
export function guardNotCalled() { const outcome = save(); if (!outcome.isOk) log("failed"); } // report
