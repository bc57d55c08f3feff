function check(v: number) { if (v < 0) throw new Error(); return v; }
export class HelperInBuild { private a = 0; setA(v: number) { this.a = v; return this; } build() { return { a: check(this.a) }; } }
export class Immutable { // report
  constructor(private readonly a = 0, private readonly b = 0) {} setA(a: number) { return new Immutable(a, this.b); } setB(b: number) { return new Immutable(this.a, b); } build() { return { a: this.a, b: this.b }; } }
export class FixtureWithManyDefaults { private u = { id: 1, name: "a", email: "b", age: 3, admin: false }; name(v: string) { this.u.name = v; return this; } build() { return { ...this.u }; } }
