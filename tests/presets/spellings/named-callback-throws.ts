// A callback that is given by name declares an error.
import { ok, type Result } from "neverthrow";
class ParseError extends Error {}
/** @throws {ParseError} */
declare function parseRow(row: string): string;
export function parseAll(rows: string[]): Result<string[], ParseError> {
  return ok(rows.map(parseRow)); // report: `parseRow` can throw
}
