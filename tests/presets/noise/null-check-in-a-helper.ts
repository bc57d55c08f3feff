// A factory's null check stands in a helper, and still only repeats the type.
const isNone = (value: unknown): value is null | undefined => value === null || value === undefined;
const isBlank = (value: string) => value.trim() === "";

export class Link {
  constructor(readonly scheme: string, readonly host: string) {}
  static parse(scheme: string | null, host: string) {
    if (isNone(scheme)) throw new Error("no scheme");
    if (isBlank(host)) throw new Error("no host");
    return new Link(scheme, host);
  }
}
export const local = (scheme: string) => new Link(scheme, "localhost");
export const remote = (host: string) => new Link("https", host); // report
