export class BackwardsAssignment { private a = 0; private b = 0; setB(b: number) { this.b = b; return this; }
  setA(a: number) { a = this.a; return this; } // report
  build() { return [this.a, this.b]; } }
export class OnlyValidates { private a = 0; private b = 0; setB(b: number) { this.b = b; return this; }
  setA(a: number) { if (a < 0) throw new Error(); return this; } // report
  build() { return [this.a, this.b]; } }
export class Unsupported { private a = 0; setA(a: number) { this.a = a; return this; } setB(b: number): this { throw new Error("unsupported"); } build() { return [this.a]; } }
