import { readFileSync } from "node:fs";
export const registry = new Map<string, object>();
/** @shared */
export const pool: object[] = [];
export function readConfig(path: string) { return readFileSync(path, "utf8"); }
export function fill(items: number[]) { items.push(1); }
