// A factory declares a validation error, and returns only a home-made success.
class BlankName extends Error {}

type Outcome<T, E> = { ok: true; value: T } | { ok: false; error: E };
export class Club {
  private constructor(readonly name: string) {}
  static create(name: string): Outcome<Club, BlankName> { return { ok: true, value: new Club(name) }; } // report
}
