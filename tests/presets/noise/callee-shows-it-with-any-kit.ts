// A function that shows its failure through a UI kit, and still returns it.
type Saved = { ok: true } | { ok: false; error: string };

declare function post(): Promise<void>;
declare const message: { error(text: string): void };
declare const notifications: { show(notice: { message: string }): void; count(): number };
declare const snackBar: { open(text: string): void };
declare const editor: { showErrorMessage(text: string): Promise<void> };
declare function errorMessage(error: unknown): string;

async function withMessage(): Promise<Saved> {
  try {
    await post();
    return { ok: true };
  } catch (error) {
    message.error("Could not save");
    return { ok: false, error: String(error) };
  }
}

async function withOthers(kind: number): Promise<Saved> {
  if (kind === 1) {
    notifications.show({ message: "Empty" });
    return { ok: false, error: "empty" };
  }
  if (kind === 2) {
    snackBar.open("Too long");
    return { ok: false, error: "long" };
  }
  if (kind === 3) {
    void editor.showErrorMessage("Read-only");
    return { ok: false, error: "read-only" };
  }
  await post();
  return { ok: true };
}

async function onlyWordsIt(): Promise<Saved> {
  try {
    await post();
    return { ok: true };
  } catch (error) {
    const text = errorMessage(error);
    notifications.count();
    return { ok: false, error: text };
  }
}

export async function save() {
  await withMessage();
  await withOthers(1);
  await onlyWordsIt(); // report
}
