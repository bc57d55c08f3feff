// An `orElse` that always succeeds leaves nothing for `unwrap()` to throw.
import { Ok, type Result } from "ts-results-es";
declare function parsePort(text: string): Result<number, string>;
export const port = (text: string) => parsePort(text).orElse(() => Ok(80)).unwrap();
