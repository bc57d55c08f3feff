// A function under `satisfies` must keep its list.
// preset: strict
type Make = (a: string, b: string, c: number, d: number, e: boolean) => object;
const createThing = ((a: string, b: string, c: number, d: number, e: boolean) => ({ a, b, c, d, e })) satisfies Make; // report
export const thing = createThing("a", "b", 1, 2, true);
