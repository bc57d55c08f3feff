// One error gets a step of its own, and all of them get the same notice.
import type { Result } from "neverthrow";
class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
/** @throws {NotFound | Denied} */
declare function save(): Promise<void>;
declare function trySave(): Result<string, NotFound | Denied>;
declare const toast: { error(m: string): void; success(m: string): void };
declare function login(): void;

export async function toastAfter() {
  try {
    await save();
  } catch (e) {
    if (e instanceof Denied) login();
    toast.error("Could not save");
  }
}
export async function toastBefore() {
  try {
    await save();
  } catch (e) {
    toast.error("Could not save");
    if (e instanceof Denied) login();
  }
}
export function toastBeforeOnResult() {
  const r = trySave();
  if (r.isErr()) {
    toast.error("Could not save");
    if (r.error instanceof Denied) login();
  } else toast.success("Saved");
}
export function inMatch() {
  trySave().match(toast.success, (e) => {
    if (e instanceof Denied) login();
    toast.error("Could not save");
  });
}
export function destructuredMessage() {
  const r = trySave();
  if (r.isErr()) {
    const { kind, message } = r.error;
    if (kind === "denied") login();
    console.error(message);
  }
}
