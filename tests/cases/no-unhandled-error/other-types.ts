import { EventEmitter } from "node:events";
import { createServer } from "node:http";
import type { ObservableNotification } from "rxjs";
import { Effect, Option } from "effect";
import type { Maybe } from "true-myth";

class Full extends Error { readonly kind = "full"; }
class Denied extends Error { readonly kind = "denied"; }
declare function notification(): ObservableNotification<number>;
declare function swr(): { data: string | undefined; error: Error | undefined; isLoading: boolean; mutate(): void };
declare function remoteData(): { status: "loading" } | { status: "success"; data: string } | { status: "error"; error: Error };
declare function classify(): Full | Denied;
declare function lastError(): Error | undefined;
declare function errorLike(): { name: string; message: string } | number;
declare function tree(): { left: number; right: number } | { value: number };
declare function logger(): Console;
declare function trueMythMaybe(): Maybe<number>;
declare function action(): { type: "loaded"; data: string } | { type: "failed"; error: Error };
declare function dispatch<A>(action: A): A;
declare function neverFails(): { ok: true; value: number } | { ok: false; error: never };
declare function unknownValue(): unknown;

export function rxjsNotification() { notification(); }
export function swrState() { const { data } = swr(); return data; }
export function viewState() { remoteData(); }
export function unionOfErrors() { classify(); }
export function errorOrNothing() { lastError(); }
export function nameAndMessage() { errorLike(); }
export function treeNode() { tree(); }
export function consoleLike() { logger(); }
export function maybe() { trueMythMaybe(); }
export function effectOption() { Option.fromNullable(1 as number | null); }
export function fiber() { Effect.runFork(Effect.fail(new Full())); }
export function dispatched() { dispatch(action()); }
export function neverError() { neverFails(); }
export function unknownType() { unknownValue(); }
export function fluentNode() { new EventEmitter().on("error", console.error); createServer().close(); }
export function assignsToError(error: Full) { Object.assign(error, { code: 1 }); }
export async function streamRead(reader: ReadableStreamDefaultReader<string>) { await reader.read(); }
export async function settledValues() { const all = await Promise.allSettled([Promise.resolve(1)]); return all.length; }
export async function catchIntoValue() { await Promise.resolve(1).catch((error: Error) => error); }
