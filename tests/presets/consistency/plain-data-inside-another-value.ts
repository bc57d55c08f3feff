// Plain data stands in for a validating class, in a list or in a result.
import { ok, type Result } from "neverthrow";
class Dose { constructor(readonly mg: number) { if (mg <= 0) throw new RangeError("a dose is positive"); } }
export const literal = (mg: number): Dose => ({ mg }); // report
export const mapped = (all: number[]): Dose[] => all.map((mg) => ({ mg })); // report
export const wrapped = (mg: number): Result<Dose, Error> => ok({ mg }); // report
export const cast = (text: string) => JSON.parse(text) as Dose; // report
export const castList = (text: string) => JSON.parse(text) as Dose[]; // report
