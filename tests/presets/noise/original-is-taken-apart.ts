// Destructuring an error takes from it what reading its members would.
import { err, ok, type Result } from "neverthrow";

class RenderError extends Error {}
declare function render(): Result<string, { field: string; problem: string }>;
declare function open(): Result<string, Error & { code: string }>;

export function copied() {
  const page = render();
  if (page.isOk()) return ok(page.value);
  const { field, problem } = page.error;
  return err({ type: "render", field, problem });
}

export function quoted() {
  const file = open();
  if (file.isErr()) {
    const { message } = file.error;
    return err(new RenderError(message)); // report: but its text
  }
  return ok(file.value);
}

export function logged() {
  const file = open();
  if (file.isErr()) {
    const { message: text } = file.error;
    console.error(text);
    return err(new RenderError("cannot open"));
  }
  return ok(file.value);
}

export function onlyTested() {
  const file = open();
  if (file.isErr()) {
    const { code } = file.error;
    return err(new RenderError(code ? "refused" : "failed")); // report: the original is lost
  }
  return ok(file.value);
}
