class Full extends Error { readonly kind = "full"; }
interface User { id: string; name: string }
declare function shortTuple(): [Full] | [null, User];
declare function primitiveOrError(): number | Full;
declare function voidOrError(): Promise<void | Full>;

export function dropShortTuple() { shortTuple(); } // report
export async function dropVoidOrError() { await voidOrError(); } // report
export function interpolated() { return `total: ${primitiveOrError()}`; } // report
export function concatenated() { return "total: " + primitiveOrError(); } // report
