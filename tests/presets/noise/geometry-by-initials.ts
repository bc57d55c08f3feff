// The six planes of a frustum go by their initials.
export class Frustum {
  constructor(readonly l: number, readonly r: number, readonly b: number, readonly t: number, readonly n: number, readonly f: number) {}
}
