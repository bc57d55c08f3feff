export class Members {
  constructor(readonly build?: string, readonly clone?: string, readonly then?: string, readonly withBuild?: string, readonly tags?: string[], readonly addTags?: string, readonly _tags?: string, readonly copy?: string) {} // report
}
export class Inherited {
  readonly all: unknown[];
  constructor(constructor: string, toString: string, __proto__: string, state: string, values?: string[], valueOf?: number) { this.all = [constructor, toString, __proto__, state, values, valueOf]; } // report
}
export class Pair {
  constructor(readonly a: string, readonly b: string, readonly c: string, readonly d: string, readonly e?: string) {} // report
}
export class PairBuilder {
  constructor(readonly a: string, readonly b: string, readonly c: string, readonly d: string, readonly e?: string) {} // report
}
export type PairFields = "taken";
export class Shadowed {
  constructor(readonly ShadowedBuilder: string, readonly Shadowed?: string, readonly get?: string, readonly set?: string, readonly async?: string) {} // report
}
export class Größe {
  constructor(readonly höhe: number, readonly 幅?: number, readonly élans?: string[], readonly $?: string, readonly _?: string) {} // report
}
export namespace Globals {
  export class TypeError {}
  export type Partial = 1;
  export type ConstructorParameters = 1;
  export type NonNullable = 1;
  export type State = string[] | undefined;
  export class missing {
    constructor(readonly a: string, readonly b: typeof a, readonly c: State, readonly d: string, readonly e?: string) {} // report
  }
}
