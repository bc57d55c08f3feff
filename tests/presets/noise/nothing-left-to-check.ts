// A test that only narrows, a registry that changes with time, and text that the program has composed.
import { z } from "zod";

declare function expect(actual: unknown): { toBe(wanted: unknown): void };
class Late extends Error {
  readonly kind = "late";
  days = 1;
}
class Lost extends Error {
  readonly kind = "lost";
}
declare function deliver(): string | Late | Lost;

export function narrowed() {
  const outcome = deliver();
  expect(outcome instanceof Late).toBe(true);
  if (outcome instanceof Late) return outcome.days;
  return `${outcome}`;
}

export class Sensor {
  static readonly #known = new Map<string, Sensor>();

  private constructor(private address: string) {}

  static create(address: string): Sensor {
    if (Sensor.#known.has(address)) throw new Error("taken");
    const sensor = new Sensor(address);
    Sensor.#known.set(address, sensor);
    return sensor;
  }

  moveTo(address: string) {
    this.address = address;
  }
}

const NonEmptyString = z.string().min(1).brand("NonEmptyString");
type NonEmptyString = z.infer<typeof NonEmptyString>;

export const composed = (input: { id: string }) => `${input.id}.json` as NonEmptyString;
export const given = (input: { id: string }) => input.id as NonEmptyString; // report

const SafePath = z.string().regex(/^[\w/]+$/).brand("SafePath");
export const path = (input: { id: string }) => `uploads/${input.id}` as z.infer<typeof SafePath>; // report
