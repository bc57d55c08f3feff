export class Primitives {
  constructor(text: string); // report +2
  constructor(count: number);
  constructor(readonly source: string | number) {}
}
export class OtherArity {
  constructor(hex: string); // report +2
  constructor(red: number, green: number, blue: number);
  constructor(readonly first: string | number, readonly green?: number, readonly blue?: number) {}
}
export class CopyOrParts {
  constructor(other: CopyOrParts); // report +2
  constructor(x: number, y: number);
  constructor(readonly x: CopyOrParts | number, readonly y?: number) {}
}
export class Objects {
  constructor(date: Date); // report +2
  constructor(bytes: Uint8Array);
  constructor(readonly source: Date | Uint8Array) {}
}
export class SecondDiffers {
  constructor(name: string, hex: string); // report +2
  constructor(name: string, rgb: number[]);
  constructor(readonly name: string, readonly source: string | number[]) {}
}
export class Ladder {
  constructor();
  constructor(name: string);
  constructor(name: string, size: number);
  constructor(readonly name?: string, readonly size?: number) {}
}
export class Private {
  private constructor(text: string);
  private constructor(count: number);
  private constructor(readonly source: string | number) {}
}
export class Union { constructor(readonly source: string | number) {} }
export declare class Ambient { constructor(text: string); constructor(count: number); }
