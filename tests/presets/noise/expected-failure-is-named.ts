// A check of input has failed, or a client is refused, and the new error says so.
import { z } from "zod";

class InvalidToken extends Error {}
class PatternError extends Error {}
class Expired extends Error {}
class LoadFailed extends Error {}
class HttpError extends Error {
  constructor(readonly status: number, message: string) {
    super(message);
  }
}
declare function verify(token: string): string;
declare function read(path: string): string;

export function subject(token: string) {
  try {
    return verify(token);
  } catch {
    throw new InvalidToken();
  }
}

export function pattern(text: string) {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new PatternError((error as Error).message);
  }
}

export function session(path: string) {
  try {
    return read(path);
  } catch (error) {
    if (error instanceof Expired) throw new LoadFailed("the session is over");
    throw new HttpError(401, "sign in again");
  }
}

export function version(given: unknown) {
  const result = z.string().min(1).safeParse(given);
  if (!result.success) throw new Error("The version must be a non-empty string.");
  return result.data;
}

export function settings(given: unknown) {
  const result = z.object({ host: z.string(), port: z.number() }).safeParse(given);
  if (!result.success) throw new Error("The settings cannot be used."); // report
  return result.data;
}

export function stored(path: string) {
  try {
    return verify(read(path));
  } catch {
    throw new LoadFailed("no token"); // report
  }
}

export function storedToken(path: string) {
  try {
    const text = read(path);
    return verify(text);
  } catch {
    throw new InvalidToken(); // report
  }
}

export function nested(path: string) {
  try {
    return verify(read(path));
  } catch {
    throw new InvalidToken(); // report
  }
}

declare function toId(text: string): number;
export function id(text: string) {
  try {
    return toId(text);
  } catch {
    throw new HttpError(400, "not an id");
  }
}

export function policy(encoded: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(encoded).trim().split(".").join(""));
  } catch {
    throw new InvalidToken();
  }
}

class HttpException extends Error {}
export function answered(path: string) {
  try {
    return read(path);
  } catch (error) {
    throw new HttpException(error instanceof RangeError ? "too large" : "failed");
  }
}

export function answeredBlindly(path: string) {
  try {
    return read(path);
  } catch {
    throw new HttpException("failed"); // report
  }
}

export function otherCause(path: string, earlier: Error) {
  try {
    return read(path);
  } catch {
    throw new LoadFailed("no fallback either", { cause: earlier });
  }
}

class TRPCError extends Error {}
export function forwarded(path: string) {
  try {
    return read(path);
  } catch (error) {
    const message = error instanceof Error ? error.message : "failed";
    throw new TRPCError(message);
  }
}

export function hidden(path: string) {
  try {
    return read(path);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new TRPCError("Something went wrong"); // report
  }
}

export function probed(given: unknown) {
  if (!z.object({ host: z.string() }).safeParse(given).success) throw new Error("Not a host.");
}

export async function optionalModule() {
  try {
    return await import("zod");
  } catch {
    throw new LoadFailed("Install zod to use schemas.");
  }
}

export function optionalRequire(): unknown {
  try {
    return require("zod");
  } catch {
    throw new LoadFailed("Install zod to use schemas.");
  }
}

export function zone(timeZone: string) {
  try {
    Intl.DateTimeFormat(undefined, { timeZone });
    return timeZone;
  } catch {
    throw new LoadFailed(`Invalid time zone: ${timeZone}`);
  }
}

export async function awaited(pending: Promise<string>) {
  try {
    return await pending;
  } catch {
    throw new LoadFailed("Invalid reply"); // report
  }
}

export function demanded(token: string) {
  try {
    return verify(token);
  } catch {
    throw new LoadFailed("The token must be signed.");
  }
}

enum Code { UNAUTHORIZED_SHARE }
class Coded extends Error {
  constructor(readonly code: Code, options?: ErrorOptions) { super("refused", options); }
}
export function shared(path: string) {
  try {
    return read(path);
  } catch {
    throw new Coded(Code.UNAUTHORIZED_SHARE);
  }
}

export function totals(sizes: Map<string, number>, sums: Record<string, number>) {
  try {
    sizes.forEach((size, name) => (sums[name] = size));
  } catch {
    throw new LoadFailed("Invalid sizes"); // report
  }
}
