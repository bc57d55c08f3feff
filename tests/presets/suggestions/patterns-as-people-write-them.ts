// A `@pattern` may need the `u` flag, stand in quotes, or be followed by a remark.
export class Person {
  constructor(
    /** @pattern ^[\p{L} -]+$ */
    readonly name: string, // report
  ) {}
}
export class Tag {
  constructor(
    /** @pattern ^[a-z]+$ lower case only */
    readonly name: string, // report
  ) {}
}
export class Code {
  constructor(
    /** @pattern "^[a-z]+$" */
    readonly name: string, // report
  ) {}
}
