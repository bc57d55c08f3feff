// What a function makes for a `throw` replaces the original, whatever the function is called.
class ApiError extends Error {}
declare function internal(message: string, options?: ErrorOptions): ApiError;
declare function write(): void;

export function lost() {
  try {
    write();
  } catch {
    throw internal("cannot write"); // report
  }
}

export function kept() {
  try {
    write();
  } catch (cause) {
    throw internal("cannot write", { cause });
  }
}
