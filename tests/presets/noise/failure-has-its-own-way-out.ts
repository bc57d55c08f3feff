// A failure that a getter throws, a store keeps, or nobody is left to hear of.
import Joi from "joi";
import { Micro } from "effect";
import type { Result } from "neverthrow";

declare class Reply<T, E = Error> {
  get isSuccess(): boolean;
  get isError(): boolean;
  get error(): E;
  get value(): T;
}
declare function count(): Promise<Reply<number>>;

export async function readsTheGetter() {
  await count(); // report
  return (await count()).value + 1;
}

declare const store: { dispatch(action: string): Promise<Result<void, Error>>; getState(): { error?: Error } };

export async function readsTheState() {
  await store.dispatch("load");
  return store.getState();
}

export async function readsAnotherStore(other: typeof store) {
  await store.dispatch("load"); // report
  return other.getState();
}

export async function readsSomethingElse(shop: { dispatch: typeof store.dispatch; getState(): { user: string } }) {
  await shop.dispatch("pay"); // report
  return shop.getState().user;
}

declare const view: Record<"showError" | "showInvoice", (text: string) => Promise<Result<void, Error>>>;

export async function tell() {
  await view.showInvoice("paid"); // report
  await view.showError("not sent");
}

const Profile = Joi.object<{ retries: number }>({ retries: Joi.number().default(3) });
export const defaults = () => Profile.validate({}).value;
export const profileOf = (input: unknown) => Profile.validate(input).value; // report

declare function signIn(way: string): Micro.Micro<string, Error>;

export function chosenFlow(isPushed: boolean) {
  const pushed = signIn("pushed");
  const plain = signIn("plain");
  return isPushed ? pushed : plain;
}
