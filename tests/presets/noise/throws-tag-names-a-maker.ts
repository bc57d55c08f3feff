// A `@throws` names the function that makes the error, where the errors share one class.
class StatusError extends Error {
  status = 500;
}
const NotFoundError = (what: string) => Object.assign(new StatusError(what), { status: 404 }) as StatusError;
function ConflictError(what: string): StatusError {
  return new StatusError(what);
}

/** @throws {NotFoundError} */
export function find(id: string) {
  if (id === "gone") throw NotFoundError(id);
}

/** @throws {ConflictError} */
export function claim(id: string) {
  if (id === "taken") throw ConflictError(id);
}

const Errors = { locked: (what: string) => new StatusError(what) };

/** @throws {@link Errors.locked} */
export function edit(id: string) {
  if (id === "locked") throw Errors.locked(id);
}
