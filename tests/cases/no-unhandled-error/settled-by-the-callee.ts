import type { ResultAsync } from "neverthrow";

class Full extends Error { readonly kind = "full"; }
declare function load(): ResultAsync<string, Full>;
declare const response: { send(body: string): { sent: true } };

const answer = () => load().mapErr((error) => response.send(error.message));
const logAndKeep = () => load().mapErr((error) => { console.error(error); return error; });
export async function alreadyAnswered() { await answer(); }
export async function onlyLogged() { await logAndKeep(); } // report

class Outcome<T> {
  private constructor(readonly isSuccess: boolean, readonly isFailure: boolean, readonly value?: T) {}
  static ok<T>(value?: T): Outcome<T> { return new Outcome(true, false, value); }
  static fail<T>(): Outcome<T> { return new Outcome<T>(false, true); }
}
class Basket {
  private items: string[] = [];
  add(item: string): Outcome<void> { this.items.push(item); return Outcome.ok(); }
  remove(): Outcome<void> { return this.items.pop() ? Outcome.ok() : Outcome.fail(); }
}
export function neverFails(basket: Basket) { basket.add("tea"); }
export function mayFail(basket: Basket) { basket.remove(); } // report

declare function lookUp(key: string): ResultAsync<string | undefined, Full>;
export async function firstLookupEmpty() {
  const shelf = await lookUp("shelf");
  const book = await lookUp("book");
  if (shelf.isErr() || !shelf.value) return;
  if (book.isErr()) console.error(book.error);
}
