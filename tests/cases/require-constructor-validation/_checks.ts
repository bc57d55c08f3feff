export function ensurePositive(value: number): void { if (value <= 0) throw new RangeError("not positive"); }
export function checkedPort(value: number): number { if (value < 1 || value > 65535) throw new RangeError("port"); return value; }
export abstract class Checked { constructor(readonly value: string) { if (!value) throw new Error("empty"); } }
export abstract class Wrapper<T> { constructor(readonly value: T) {} }
