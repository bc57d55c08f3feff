// A handler that names one error, where later code finds out that the work has failed.
class Declined extends Error { readonly name = "Declined"; }
class Fraud extends Error { readonly name = "Fraud"; }
/** @throws {Declined | Fraud} */
declare function pay(): Promise<string>;
declare function say(text: string): void;
export async function byFlag() {
  let paid = false;
  await pay().then(() => { paid = true; }).catch((e) => { if (e instanceof Fraud) say("bank"); });
  if (!paid) throw new Error("not paid");
}
export async function byValue() {
  const id = await pay().then((x) => x.trim()).catch((e) => { if (e instanceof Fraud) say("bank"); });
  if (!id) throw new Error("not paid");
}
