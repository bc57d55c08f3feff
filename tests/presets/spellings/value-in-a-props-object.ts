// A wrapper of one value that keeps it in a `props` object, and a factory that only freezes.
import { ok, type Result } from "neverthrow";

class BlankName extends Error {}
abstract class ValueObject<Props> {
  protected constructor(protected readonly props: Props) {}
}

export class Name extends ValueObject<{ value: string }> {
  private constructor(props: { value: string }) { super(props); }
  static create(value: string): Result<Name, BlankName> { return ok(new Name({ value })); } // report
}

export class Email extends ValueObject<{ value: string }> {
  constructor(value: string) { super({ value }); } // report
}

export class WorkEmail extends ValueObject<{ value: string }> {
  constructor(value: string) {
    if (!value.includes("@")) throw new RangeError("no address");
    super({ value });
  }
}

export class Port {
  readonly value: number;
  constructor({ value }: { value: number }) { this.value = value; } // report
}

export class AdminPort {
  constructor(readonly props: { value: number; host: string }) {}
}

/** @throws {RangeError} If `to` is before `from`. */
export function makeSpan(from: number, to: number) { return Object.freeze({ from, to }); } // report
