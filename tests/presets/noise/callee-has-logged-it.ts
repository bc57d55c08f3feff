// The function that failed has logged the original, so its caller's new error loses nothing.
import { err, ok, type Result } from "neverthrow";

class Unavailable extends Error {}
declare const logger: { error(...parts: unknown[]): void };
declare function request(symbol: string): Promise<number>;

async function quote(symbol: string) {
  try {
    return await request(symbol);
  } catch (error) {
    logger.error(error);
    throw error;
  }
}

async function checkedQuote(symbol: string): Promise<Result<number, Error>> {
  try {
    return ok(await request(symbol));
  } catch (error) {
    logger.error("no quote", { error });
    return err(error as Error);
  }
}

async function partlyLogged(symbol: string) {
  const base = await request("USD");
  try {
    return base * (await request(symbol));
  } catch (error) {
    logger.error(error);
    throw error;
  }
}

async function sometimesLogged(symbol: string) {
  try {
    return await request(symbol);
  } catch (error) {
    if (symbol === "USD") logger.error(error);
    throw error;
  }
}

async function notAwaited(symbol: string) {
  try {
    return request(symbol);
  } catch (error) {
    logger.error(error);
    throw error;
  }
}

export async function price(symbol: string) {
  try {
    return await quote(symbol);
  } catch {
    throw new Unavailable("no price");
  }
}

export async function checkedPrice(symbol: string) {
  const found = await checkedQuote(symbol);
  if (found.isErr()) throw new Unavailable("no price");
  return found.value;
}

export async function rate(symbol: string) {
  try {
    return (await quote(symbol)) / (await request("USD"));
  } catch {
    throw new Unavailable("no rate"); // report
  }
}

export async function partly(symbol: string) {
  try {
    return await partlyLogged(symbol);
  } catch {
    throw new Unavailable("no price"); // report
  }
}

export async function sometimes(symbol: string) {
  try {
    return await sometimesLogged(symbol);
  } catch {
    throw new Unavailable("no price"); // report
  }
}

export async function past(symbol: string) {
  try {
    return await notAwaited(symbol);
  } catch {
    throw new Unavailable("no price"); // report
  }
}

async function quoteOrNothing(symbol: string) {
  try {
    return await request(symbol);
  } catch {
    return undefined;
  }
}

export async function neverReached(symbol: string) {
  try {
    return await quoteOrNothing(symbol);
  } catch {
    throw new Unavailable();
  }
}

declare function raise(error: unknown): never;

async function quoteOrRaise(symbol: string) {
  try {
    return await request(symbol);
  } catch (error) {
    raise(error);
  }
}

async function quoteOrReject(symbol: string) {
  try {
    return await request(symbol);
  } catch (error) {
    return Promise.reject(error);
  }
}

export async function raised(symbol: string) {
  try {
    return await quoteOrRaise(symbol);
  } catch {
    throw new Unavailable(); // report
  }
}

export async function rejected(symbol: string) {
  try {
    return await quoteOrReject(symbol);
  } catch {
    throw new Unavailable(); // report
  }
}
