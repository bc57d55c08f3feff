declare function Entity(): ClassDecorator;
declare function Inject(): ParameterDecorator;

export namespace Shapes {
  export class Shown {
    constructor(readonly a: string, readonly b: string, readonly c: string, readonly d: string, readonly e?: string) {} // report
  }
  class Kept {
    constructor(readonly a: string, readonly b?: string, readonly c?: string, readonly d?: string, readonly e?: string) {} // report
  }
  export const kept: object = new Kept("");
}
class Listed {
  constructor(readonly a: string, readonly b?: string, readonly c?: string, readonly d?: string, readonly e?: string) {} // report
} // A comment after the class.
export { Listed as Renamed };
@Entity()
export default class Decorated {
  constructor(@Inject() readonly z: string, readonly a: string, readonly b?: string, readonly c?: string, readonly d?: string, readonly e?: string) {} // report
}
export class OneLine { constructor(readonly a: string, readonly b?: string, readonly c?: string, readonly d?: string, readonly e?: string) {} } // report
export function crowded(): object { class Local { constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} x = 1 } return new Local(); } // report
export class Outer {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
  make(kind: number): object | undefined {
    switch (kind) {
      case 1: {
        class Nested {
          constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
        }
        return new Nested();
      }
    }
    return undefined;
  }
}
export class Merged {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
export namespace Merged {
  export const builder = "taken";
}
export class Mixed {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
const same = <Base>(base: Base): Base => base;
export class Mixer extends same(Mixed) {
  constructor(readonly e: string, a?: number, b?: number, c?: number, d?: number) { super(a, b, c, d); } // report
}
export class Cramped {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) { // report
  } }
