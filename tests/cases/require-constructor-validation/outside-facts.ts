export class Transfer {
  /** @param sequence Must match the number that the server holds. */
  constructor(readonly sequence: number) {}
}
export class Code {
  /** @param text Must match the pattern of a postal code. */
  constructor(readonly text: string) {} // report
}
export class Quote {
  private constructor(readonly props: { marks: string[] }) {}
  static create(marks: string[]) { return new Quote({ marks }); } // report: validateMarks
  private static validateMarks(marks: string[]) { if (marks.length === 0) throw new Error("no marks"); }
}
export class Span {
  constructor(readonly nanos: number) {} // report: withNanos
  static of(nanos: number) { return new Span(nanos); }
  withNanos(nanos: number) { if (nanos < 0) throw new RangeError("negative"); return Span.of(nanos); }
}
