// A `@throws` names the error that the function in fact returns. Its callers have nothing to catch.
import { err, ok, type Result } from "neverthrow";

class ApiError extends Error {}

/** @throws {ApiError} for network failures */
async function send(path: string): Promise<Result<Response, ApiError>> {
  try {
    return ok(await fetch(path));
  } catch (cause) {
    return err(new ApiError("offline", { cause }));
  }
}
export async function get(path: string): Promise<Result<number, ApiError>> {
  return (await send(path)).map(({ status }) => status);
}

/** @throws {ApiError} */
declare function sign(path: string): string;
/** @throws {ApiError} */
function signed(path: string): Result<string, ApiError> {
  return path === "" ? err(new ApiError("empty")) : ok(sign(path));
}
export function link(path: string): Result<string, ApiError> {
  return signed(path); // report: can throw `ApiError`
}
