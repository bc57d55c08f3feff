export abstract class Abstract {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
export class Protected {
  protected constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
export default class {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
export let Replaceable = class {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
};
export const Hidden: new () => object = class {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
};
export const returned = () => class Returned {
  constructor(readonly a = 1, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
};
export class Trivial {
  constructor(readonly a = false, readonly b = false, readonly c = false) {} // report
}
export class SecretConstraint<Key extends keyof typeof SecretConstraint.KEYS> {
  private static readonly KEYS = { a: 1 };
  constructor(readonly a?: Key, readonly b = 2, readonly c = 3, readonly d = 4) {} // report
}
export class Validated {
  constructor(readonly size: number, readonly b = 2, readonly c = 3, readonly d = 4, readonly e = 5) {} // report
  static parse(size: number): Validated | RangeError {
    if (size < 0) return new RangeError("size must not be negative");
    return new Validated(size);
  }
}
