import * as limits from "./_limits.js";

class Port {
  constructor(readonly value: number) {
    if (value > limits.HIGHEST) throw new RangeError("port out of range");
  }
}
export const beyond = () => new Port(limits.HIGHEST + 1); // report: `value > limits.HIGHEST`
export const highest = () => new Port(limits.HIGHEST);
