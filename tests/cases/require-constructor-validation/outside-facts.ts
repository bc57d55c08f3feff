export class Transfer {
  /** @param sequence Must match the number that the server holds. */
  constructor(readonly sequence: number) {}
}
export class Code {
  /** @param text Must match the pattern of a postal code. */
  constructor(readonly text: string) {} // report
}
