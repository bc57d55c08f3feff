// `instanceof Error` singles out no expected condition, and what is thrown on after it is no error.
declare function write(): Promise<number>;
class AppError extends Error {}

export async function wrapped() {
  try {
    await write();
  } catch (error) {
    if (error instanceof Error) throw new AppError(`Could not write: ${error.message}`); // report
    throw error;
  }
}
