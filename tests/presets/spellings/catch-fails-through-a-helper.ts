// A `catch` replaces the error by way of the project's own helper, which returns a failure or throws.
class AppError extends Error {}
declare function insert(): Promise<number>;
function failure(message: string, cause?: unknown) { return { success: false as const, error: new AppError(message, { cause }) }; }
function raise(message: string, cause?: unknown): never { throw new AppError(message, { cause }); }

export async function returned() {
  try { return { success: true as const, data: await insert() }; } catch {
    return failure("could not save"); // report
  }
}
export async function thrown() {
  try { return await insert(); } catch {
    raise("could not save"); // report
  }
}
export async function inline() {
  try { return { success: true as const, data: await insert() }; } catch {
    return { success: false as const, error: new AppError("could not save") }; // report
  }
}
export async function kept() {
  try { return await insert(); } catch (cause) { raise("could not save", cause); }
}
