// A function returns its errors from a `catch`, which a promise that is not awaited slips past.
class Denied extends Error {}
/** @throws {Denied} */
declare function inTransaction(): Promise<{ success: boolean }>;

export async function remove(): Promise<{ success: boolean; error?: string }> {
  try {
    return inTransaction(); // report: Add `await`
  } catch (error) {
    return { success: false, error: String(error) };
  }
}
