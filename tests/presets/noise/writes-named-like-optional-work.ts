// A write stays a write, although its name starts like that of a lookup or a release.
import type { Result } from "neverthrow";

declare function tryAsync<T>(work: () => Promise<T>): Promise<Result<T, Error>>;
declare function save(): Promise<Result<void, Error>>;
declare const orders: Record<
  "findById" | "findByIdAndUpdate" | "findOrCreate" | "destroy" | "cancel",
  (key: unknown) => Promise<object>
>;
declare const toast: { success(text: string): void };

export async function run(order: { id: string }, reader: ReadableStreamDefaultReader) {
  await tryAsync(() => orders.findById(order.id));
  await tryAsync(() => orders.findByIdAndUpdate(order.id)); // report
  await tryAsync(() => orders.findOrCreate(order)); // report
  await tryAsync(() => orders.destroy({ where: order })); // report
  await tryAsync(() => orders.cancel(order.id)); // report
  await tryAsync(() => reader.cancel("no longer needed"));
  await tryAsync(() => fetch("/orders", { method: "HEAD" }));
  await tryAsync(() => fetch("/orders", { method: "POST" })); // report
}

export async function announced() {
  try {
    await save(); // report
    toast.success("Saved");
  } catch {}
}
