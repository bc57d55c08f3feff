// options: { "allowCalls": ["track", "touch", { "from": "package", "package": "zod", "name": "safeParse" }] }
// settings: { "errorUnions": [{ "from": "file", "name": "Reply" }] }
import { z } from "zod";
import { request, track, track as renamed, type Store } from "./_store.js";

export function allowedFunction() { track(); }
export function allowedUnderAnotherName() { renamed(); }
export function allowedMethod(store: Store) { store.touch(); }
export function allowedThenMapped(store: Store) { store.touch().map(() => 1); }
export function allowedFromPackage() { z.string().safeParse(1); }
export function otherMethod(store: Store) { store.save(); } // report
export async function namedUnion() { await request(); } // report
export async function namedUnionRead() { return (await request()).code === 200; }
