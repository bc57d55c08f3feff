// options: { "maxFields": 1 }
export class One { private a = 0; setA(v: number) { this.a = v; return this; } build() { return { a: this.a }; } } // report
export class Two { private a = 0; private b = 0; setA(v: number) { this.a = v; return this; } setB(v: number) { this.b = v; return this; } build() { return [this.a, this.b]; } }
