// options: { "check": "all" }
import { err, ok, type Result } from "neverthrow";

class A extends Error {}
class B extends Error {}
declare const decorate: MethodDecorator;

/** One line. */
export function oneLine() { throw new A(); } // report
/**
 * Summary.
 *
 * @param n The count.
 * @example
 * manyLines(1);
 */
export function manyLines(n: number) { throw new A(); } // report
/** Starts here
 * and ends here. */
export function ragged() { throw new A(); } // report
// prettier-ignore
export function directive() { throw new A(); } // report
/** Documented. */
// A remark.
export const remarked = () => { throw new A(); }; // report
export const first = 1, second = () => { throw new A(); }; // report
export default function () { throw new A(); } // report
export class Members {
  @decorate
  decorated() { throw new A(); } // report
  field = () => { throw new A(); }; // report
  get size(): number { throw new A(); } // report
}
export const object = { method() { throw new A(); } }; // report
export function overloaded(n: number): void;
export function overloaded(n: string): void;
export function overloaded(n: unknown) { throw new A(); } // report
export function localClass() { class Local extends Error {} throw new Local(); } // report
export function returned(n: number): Result<number, A> {
  if (n) throw /* why */ new A(); // report
  if (n > 1) throw new B(); // report
  [1].forEach(() => { throw new A(); }); // report
  return n ? ok(n) : err(new A());
}
export function homeMade(n: number): { ok: true; value: number } | { ok: false; error: A } {
  if (n) throw new A(); // report
  return { ok: true, value: n };
}
export async function tuple(n: number): Promise<[A, null] | [null, number]> {
  if (n) throw new A(); // report
  return [null, n];
}
