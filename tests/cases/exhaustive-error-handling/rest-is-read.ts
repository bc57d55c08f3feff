// options: { "allowDefault": false }
import type { Result } from "neverthrow";

class Slow extends Error { readonly kind = "slow"; readonly tries = 1; }
class Gone extends Error { readonly kind = "gone"; readonly tries = 0; }
class Busy extends Error { readonly kind = "busy"; readonly tries = 2; }

export function afterTheChain(r: Result<1, Slow | Gone>) { return r.match(() => 0, (e) => { if (e instanceof Slow) { return 1; } return e.tries; }); } // report: Gone
export function inTheDefault(r: Result<1, Slow | Gone | Busy>) { return r.match(() => 0, (e) => { switch (e.kind) { case "slow": return 1; default: return e.tries; } }); } // report: Busy | Gone
