// Casts of a list of outcomes that still allow for the error.
class NotFound extends Error { id = ""; }
declare function find(id: string): { url: string } | NotFound;
type Found = { url: string } | NotFound;
export const mapped = <T extends string[]>(ids: T) => ids.map(find) as { [K in keyof T]: Found };
export const iterable = (ids: string[]) => ids.map(find) as Iterable<Found>;
export const objects = (ids: string[]) => ids.map(find) as object[];
export const unknowns = (ids: string[]) => ids.map(find) as unknown[];
export const anys = (ids: string[]) => ids.map(find) as any[];
export const widened = (ids: string[]) => ids.map(find) as unknown;
