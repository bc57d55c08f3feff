// A function returns one kind of failure, and throws another that a `catch` further up waits for.
import { err, ok, type Result } from "neverthrow";

class Refused extends Error { readonly kind = "refused"; }
class BadContract extends Error { readonly kind = "contract"; }
class BadConfig extends Error {
  readonly kind = "config";
  static is(value: unknown): value is BadConfig { return value instanceof BadConfig; }
}
class Forgotten extends Error { readonly kind = "forgotten"; }

function migrate(steps: number): Result<number, Refused> {
  if (steps === 1) throw new BadContract();
  if (steps === 2) throw new BadConfig();
  if (steps === 3) throw new Forgotten(); // report
  if (steps === 4) throw new Refused(); // report
  return steps > 9 ? err(new Refused()) : ok(steps);
}

export function command(steps: number): string {
  try {
    return migrate(steps).match(String, () => "refused");
  } catch (error) {
    if (error instanceof BadContract || error instanceof Refused || BadConfig.is(error)) return error.kind;
    throw error;
  }
}
