// The shortcuts that spare the checker must not lose these.
import { err, ok, okAsync, ResultAsync, type Result } from "neverthrow";

class Full extends Error { readonly kind = "full"; id = "x"; }
type Save = (key: string) => Result<number, Full>;
declare function save(key: string): Result<number, Full>;
declare function log(...values: unknown[]): void;
declare function retry<T>(work: () => Promise<T>): Promise<T>;
declare function each(keys: string[], visit: (key: string) => void): void;
declare function schedule(task: (key: string) => void): void;
declare function runLater(task: (key: string) => void): void;
declare const keys: string[];
interface Command<Output> { execute(): Promise<Output> }
class Store {
  readonly push: Save = save;
  readonly set = (key: string) => save(key);
  get delete() { return save; }
  add(key: string) { return key ? ok(1) : err(new Full()); }
  async clear() { return save(""); }
  static open() { return okAsync(1).andThen(() => save("")); }
  #write() { return save(""); }
  own() { this.#write(); } // report
}
const api = { get: save, save, remove: (key: string) => save(key) };
declare const table: Record<string, Save>;
declare const wrapped: { [Name in "archive" | "unarchive"]: Save };
namespace Disk { export function flush() { return save(""); } }

export function propertyNamedLikeABuiltIn(store: Store) { store.push("a"); } // report
export function arrowProperty(store: Store) { store.set("a"); } // report
export function getter(store: Store) { store.delete("a"); } // report
export function inferredFromTwoMakers(store: Store) { store.add("a"); } // report
export async function inferredAsync(store: Store) { await store.clear(); } // report
export async function inferredChain() { await Store.open(); } // report
export function objectMember() { api.get("a"); } // report
export function shorthandMember() { api.save("a"); } // report
export function arrowMember() { api.remove("a"); } // report
export function computedKey(name: string) { table[name]("a"); } // report
export function mappedType() { wrapped.unarchive("a"); } // report
export function namespaceMember() { Disk.flush(); } // report
export function parameter(run: Save) { run("a"); } // report
export function destructured() { const { get } = api; get("a"); } // report
export function viaCall() { save.call(undefined, "a"); } // report
export async function genericInterface(command: Command<Result<1, Full>>) { await command.execute(); } // report
export async function genericWrapper() { await retry(async () => save("a")); } // report
export function unionReceiver(store: Store | { add(key: string): Result<number, Full> }) { store.add("a"); } // report
export function optionalReceiver(store?: Store) { store?.add("a"); } // report
export function loopVariable(stores: Store[]) { for (const store of stores) store.add("a"); } // report
export function callbackParameter(stores: Store[]) { stores.forEach((store) => { store.add("a"); }); } // report
export function ownIterator() { each(keys, (key) => save(key)); } // report
export function namedCallback() { schedule(save); } // report
export function namedCallbackOfOwnFunction() { runLater(save); } // report
export function typedCallback() { const visit: (key: string) => void = (key) => save(key); return visit; } // report
export function ternary(a: boolean) { a ? save("a") : log(); } // report
export function leavesEarly(skip: boolean) { const outcome = save("a"); if (skip) return; log(outcome); } // report
export async function wrapsPromise(work: Promise<1>) { await ResultAsync.fromPromise(work, () => new Full()); } // report
function successFirst(skip: boolean) { if (skip) return okAsync(1); return ResultAsync.fromPromise(Promise.resolve(1), () => new Full()); }
export async function inferredWithASuccessFirst() { await successFirst(false); } // report
