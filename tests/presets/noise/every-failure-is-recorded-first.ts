// Every failure is recorded first, and some get an extra step.
class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
/** @throws {NotFound | Denied} */
declare function submit(): void;

export function onSubmit(setStatus: (status: string) => void, showLogin: () => void) {
  try {
    submit();
    setStatus("done");
  } catch (error) {
    setStatus("failed");
    if (error instanceof Denied) showLogin();
  }
}
export function faulty(setStatus: (status: string) => void, showLogin: () => void) {
  setStatus("done");
  try {
    submit();
  } catch (error) {
    if (error instanceof Denied) showLogin(); // report
  }
}
