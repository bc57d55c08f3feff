export const MAX = 100;
export const LIMITS = { low: 1, high: 10 } as const;
function check(value: number) { if (value > MAX) throw new RangeError("too high"); }
export class Percent { constructor(readonly value: number) { check(value); } }
