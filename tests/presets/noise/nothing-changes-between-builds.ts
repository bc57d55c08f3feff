// A build for each attempt, fields that are set together, and calls that are made for something else.
import { type Patch, produce } from "immer";

class BookingBuilder {
  private start?: Date;
  private end?: Date;
  private guest?: string;
  between(start: Date, end: Date) {
    this.start = start;
    this.end = end;
    return this;
  }
  by(guest: string) {
    this.guest = guest;
    return this;
  }
  build() {
    if (!this.start) throw new Error("call between() first");
    const guest: string = this.guest!; // report
    return { start: this.start, end: this.end!, guest };
  }
}

declare function send(booking: object): Promise<boolean>;

export async function book(start: Date, end: Date) {
  const booking = new BookingBuilder().between(start, end).by("Ada");
  for (let attempt = 0; attempt < 3; attempt++) if (await send(booking.build())) return;
}

export function changesOf(state: { count: number }, recipe: (draft: { count: number }) => void) {
  const changes: Patch[] = [];
  produce(state, recipe, (patches) => {
    changes.push(...patches);
  });
  return changes;
}

export function createLogger(level: string) {
  if (level === "silent") return undefined;
  return { level };
}

export const quiet = createLogger("silent");

export class Ratio {
  constructor(
    readonly numerator: number,
    readonly denominator: number,
  ) {
    if (denominator === 0) throw new RangeError("denominator");
  }
  divide(other: Ratio) {
    return [this, new Ratio(other.denominator, other.numerator)];
  }
}

declare const it: { fails(name: string, test: () => void): void };

it.fails("refuses a zero", () => {
  new Ratio(1, 0);
});
