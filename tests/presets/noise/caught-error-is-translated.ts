// A catch translates the error through a helper or by reassigning it.
class NotFound extends Error { readonly kind = "not-found"; }
class Denied extends Error { readonly kind = "denied"; }
/** @throws {NotFound} */
declare function get(): string;

function hideNotFound(error: unknown) {
  if (error instanceof NotFound) throw new Denied("hidden", { cause: error });
}
/** @throws {Denied} */
export function helper() {
  try {
    return get();
  } catch (error) {
    hideNotFound(error);
    throw error;
  }
}
/** @throws {Denied} */
export function reassigned() {
  try {
    return get();
  } catch (error) {
    if (error instanceof NotFound) error = new Denied("hidden", { cause: error });
    throw error;
  }
}
/** @throws {Denied} */
export function faulty() {
  try {
    return get(); // report
  } catch (error) {
    console.error(error);
    throw error;
  }
}
