import { err, ok, ResultAsync, type Result } from "neverthrow";

class Base extends Error {}
class A extends Base {}
class B extends Base {}
class C extends Error {}
class Generic<T> extends Error { detail?: T; }
type AB = A | B;
type ABC = AB | C;
/** @throws {ABC} */
declare function all(): void;
/** @throws {@link A} if it must */
declare function linked(): void;
/** @exception {A} */
declare function synonym(): void;
/** @throws {Base} */
declare function base(): void;
/** @throws {A} */
declare const arrow: () => void;
interface Store {
  /** @throws {A} */
  read(): void;
  /** @throws {A} */
  write: () => void;
}
class Box {
  /** @throws {A} */
  constructor() {}
  /** @throws {A} */
  get size(): number { throw new A(); }
  /** @throws {B} */
  set size(_size: number) { throw new B(); }
  /** @throws {A} */
  static open(): void {}
}
class Inherits extends Box {}
abstract class Job {
  /** @throws {A} */
  abstract run(): void;
}
/** @throws {A} */
declare function overloaded(n: number): void;
/** @throws {B} */
declare function overloaded(n: string): void;

/** @throws {AB} */
export function aliasMissesOne() { all(); } // report: `C`
/** @throws {AB | C} */
export function aliasAndClass() { all(); }
/**
 * @throws {@link A | the first}
 * @throws {@linkcode B}
 * @throws {C} - the third
 */
export function repeated() { all(); }
/** @throws {@link A} or {@link B} */
export function twoLinks(n: number) { throw n ? new A() : new B(); }
/** @throws {(A|B|C)} */
export function parenthesised() { all(); }
/** @throws {B} */
export function sameShape() { linked(); } // report: `A`
/** @throws {B} */
export function exceptionTag() { synonym(); } // report: `A`
/** @throws {A} */
export function subclassDoesNotCoverBase() { base(); } // report: `Base`
/** @throws {Error} */
export function errorCoversAll() { all(); }
/** @throws {Generic} */
export function genericClass() { throw new Generic<number>(); }
/** @throws if it fails */
export function untypedDeclaresNothing() { all(); }
/** @throws {never} */
export function promisesNotToThrow() { linked(); } // report
/** @throws {RangeError} */
export function declaresOnlyABug() { linked(); } // report
/** @throws {C} */
export function ofVariable() { arrow(); } // report
/** @throws {C} */
export const onArrow = () => linked(); // report
/** @throws {C} */
export function ofInterface(store: Store) { store.read(); } // report
/** @throws {C} */
export function ofProperty(store?: Store) { store?.write(); } // report
/** @throws {C} */
export function ofDestructured({ read }: Store) { read(); } // report
/** @throws {C} */
export function ofMapped(store: Pick<Store, "read">) { store.read(); } // report
/** @throws {C} */
export function ofGetter(box: Box) { return box.size; } // report: `A`
/** @throws {C} */
export function ofSetter(box: Box) { box.size = 1; } // report: `B`
/** @throws {C} */
export function ofStatic() { Box.open(); } // report
/** @throws {C} */
export function ofInheritedConstructor() { return new Inherits(); } // report
/** @throws {A} */
export function ofOverload() { overloaded(1); }
export class CallsSuper extends Box {
  /** @throws {C} */
  constructor() { super(); } // report
}
export class Implements implements Store { read() { linked(); } write = () => { throw new A(); }; }
export class ImplementsBadly implements Store { read() { throw new B(); } write() {} } // report: `B`
export class Overrides extends Job { run() { throw new B(); } } // report: `B`
export const literal: Store = { read() { throw new B(); }, write() {} }; // report: `B`
/** @throws {C} */
export function ofImplementation(store: Implements) { store.read(); } // report: `A`
/** @throws {C} */
export function returnsAThrower() { return () => linked(); }
/** @throws {C} */
export function timerIsNotThisFunction() { setTimeout(() => linked(), 1); }
export function plainUnion(n: number): number | A { if (n) throw new A(); return n; } // report
export async function promisedResult(): Promise<Result<1, A>> { linked(); return ok(1); } // report
export function resultAndBug(n: number): Result<1, A> { if (n) throw new RangeError(); return err(new A()); }
export function insideFromPromise(): ResultAsync<void, B> { return ResultAsync.fromPromise((async () => linked())(), () => new B()); }
export function inferredResult(n: number) { if (n) throw new A(); return ok(1); }
