// A maker that only casts, in a companion object or by way of a variable.
type Percentage = number & { __brand: "Percentage" };
type Probability = number & { __brand: "Probability" };
type Port = number & { __brand: "Port" };
export const toPercentage = (value: number) => value as Percentage; // report
export const Probability = { of: (value: number) => value as Probability }; // report
export function toPort(value: number): Port { const port = value as Port; return port; } // report
