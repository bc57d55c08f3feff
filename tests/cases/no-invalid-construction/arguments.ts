import { LIMITS, MAX, Percent } from "./_values.js";
import * as values from "./_values.js";
enum Level { Low = 1, High = 500 }
class Limits { static readonly HIGH = 500; static mutable = 500; }
const FROZEN = Object.freeze({ high: 500 });
const changing = { high: 500 };
changing.high = 5;
let variable = 500;
variable = 5;

export const otherFile = () => new Percent(101); // report: _values.ts:3
export const qualified = () => new values.Percent(101); // report
export const arithmetic = () => new Percent(MAX + 1); // report
export const constObject = () => new Percent(LIMITS.high * 11); // report
export const frozenObject = () => new Percent(FROZEN.high); // report
export const enumMember = () => new Percent(Level.High); // report
export const staticField = () => new Percent(Limits.HIGH); // report
export const literalType = (value: 500) => new Percent(value); // report
export const infinite = () => new Percent(Infinity); // report
export const builtIn = () => new Percent(Number.MAX_SAFE_INTEGER); // report
export const cast = () => new Percent(500 as number); // report
export const local = () => { const value = 50 * 3; return new Percent(value); }; // report
export const boundary = () => new Percent(MAX);
export const notANumber = () => new Percent(NaN);
export const someOfAUnion = (value: 5 | 600) => new Percent(value);
export const mutableStatic = () => new Percent(Limits.mutable);
export const changedObject = () => new Percent(changing.high);
export const reassigned = () => new Percent(variable);
export const lyingCast = (value: number) => new Percent(value as 500);
export const parameterDefault = (value = 500) => new Percent(value);
export function staleNarrowing() { let value: 5 | 500 = 500; const lower = () => { value = 5; }; lower(); return new Percent(value); }

class Pool { constructor({ min = 1, max }: { min?: number; max: number; name?: string }) { if (min > max) throw new RangeError("crossed"); } }
export const fields = () => new Pool({ min: 5, max: 2 }); // report
export const defaultField = () => new Pool({ max: 0 }); // report
export const unknownOtherField = (name: string) => new Pool({ name, max: 0 }); // report
export const spreadAfter = (more: { max?: number }) => new Pool({ min: 5, max: 2, ...more });
export const objectInConstant = () => { const options = { min: 5, max: 2 }; return new Pool(options); }; // report
export const changedBeforeUse = () => { const options = { min: 5, max: 2 }; options.max = 9; return new Pool(options); };
class Team { constructor(members: string[]) { if (members.length === 0) throw new Error("empty"); } }
export const emptyArray = () => new Team([]); // report
export const filledBeforeUse = () => { const members: string[] = []; members.push("a"); return new Team(members); };
export const spreadArray = (members: string[]) => new Team([...members]);

declare function expect(value: unknown): { toThrow(): void; toThrowError(): void; rejects: { toThrow(): void } };
import assert from "node:assert";
assert.throws(() => new Percent(500));
expect(() => { new Percent(500); }).toThrowError();
