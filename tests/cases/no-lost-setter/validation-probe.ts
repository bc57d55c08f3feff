class Validating { private n = 0; size(n: number) { if (n < 0) throw new RangeError(); this.n = n; return this; } build() { return [this.n]; } }
export function probesValidation(n: number) { try { new Validating().size(n); return true; } catch { return false; } }
