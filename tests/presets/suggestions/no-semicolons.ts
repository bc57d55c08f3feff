// New statements must not run on into one that opens with a bracket.
class Span {
  lo: number
  hi: number
  constructor(readonly id: string, readonly name: string, from: number, to: number, open: boolean) { // report
    [this.lo, this.hi] = open ? [from, Infinity] : [from, to]
  }
}
export const lo = new Span('a', 'b', 1, 2, false).lo

class Range {
  lo: number
  hi: number
  constructor(/** @minimum 0 */ readonly size: number) { // report
    [this.lo, this.hi] = [0, size]
  }
}
export const range = new Range(1)

type Saved = { ok: true } | { ok: false, error: Error }
declare function save(): Saved
export function run(): Saved {
  save() // report
  ;[1, 2].forEach((n) => console.log(n))
  return { ok: true }
}
