// Flags under an alias, and a rejection handler that is given to `then`.
import type { Result } from "neverthrow";

type Flag = boolean;

export function createLamp(isOn: Flag, isDimmed: Flag, isWarm: Flag) { // report
  return { isOn, isDimmed, isWarm };
}

declare function ping(): Promise<Result<void, Error>>;

export async function poll() {
  await ping().then(undefined, () => {});
}
