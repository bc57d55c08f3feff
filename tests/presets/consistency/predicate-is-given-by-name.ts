// A function that returns an outcome is given by name to a search, which takes any outcome for true.
import type { Result } from "neverthrow";

declare function validateRow(row: string): Result<string, Error>;
declare function isRow(row: string): boolean;

export const valid = (rows: string[]) => rows.filter(validateRow); // report: truthiness
export const allValid = (rows: string[]) => rows.every(validateRow); // report
export const checked = (rows: string[]) => rows.map(validateRow);
export const kept = (rows: string[]) => rows.filter(isRow);
