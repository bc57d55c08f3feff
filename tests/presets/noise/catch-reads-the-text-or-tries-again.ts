// A `catch` picks out one condition by the text of the error, or throws about its own fallback.
class Refused extends Error {}
declare function exchange(): Promise<string>;
declare function findSpare(): Promise<string | undefined>;

export async function byText() {
  try {
    return await exchange();
  } catch (error) {
    const text = error instanceof Error ? error.message : "unknown";
    if (text.includes("code expired")) throw new Refused("start again");
    throw new Refused("no token"); // report
  }
}

export async function byFallback() {
  try {
    return await exchange();
  } catch {
    const spare = await findSpare();
    if (!spare) throw new Refused("no spare token");
    return spare;
  }
}
