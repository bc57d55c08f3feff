import assert from "node:assert";
import { copyFileSync, renameSync } from "node:fs";
import { pbkdf2Sync } from "node:crypto";
import path from "node:path";

export const copy = (src: string, dest: string) => copyFileSync(dest, src); // report
export const move = (oldPath: string, newPath: string) => renameSync(newPath, oldPath); // report
export const hash = (password: string, salt: string) => pbkdf2Sync(salt, password, 1, 1, "sha1"); // report
export const slice = (text: string, start: number, end: number) => text.slice(end, start); // report
export const link = (url: string, base: string) => new URL(base, url); // report
export const equal = (actual: number, expected: number) => assert.equal(expected, actual); // report
export const entry = (map: Map<string, string>, key: string, value: string) => map.set(key, value);
export const angle = (x: number, y: number) => Math.atan2(y, x);
export const bearing = (x: number, y: number) => Math.atan2(x, y);
export const variadic = (min: number, max: number) => Math.max(max, min);
export const wayBack = (from: string, to: string) => [path.relative(from, to), path.relative(to, from)];
export function inverted(map: Map<string, string>) { const result = new Map<string, string>(); for (const [key, value] of map) result.set(value, key); return result; }
