// An alias of the caught error keeps only what its own uses keep.
declare function insert(): Promise<void>;
class NotStored extends Error {}

export async function cast() {
  try {
    await insert();
  } catch (caught) {
    const error = caught as Error;
    throw new NotStored(error.message); // report: all of the original but its text
  }
}

export async function normalised() {
  try {
    await insert();
  } catch (caught) {
    const error = caught instanceof Error ? caught : new Error(String(caught));
    throw new NotStored(error.message); // report
  }
}

export async function kept() {
  try {
    await insert();
  } catch (caught) {
    const error = caught as Error;
    throw new NotStored(error.message, { cause: error });
  }
}

export async function logged() {
  try {
    await insert();
  } catch (caught) {
    const error = caught as Error;
    console.error(`not stored: ${error.message}`);
    throw new NotStored("not stored");
  }
}

export async function recognised() {
  try {
    await insert();
  } catch (caught) {
    const error = caught as NodeJS.ErrnoException;
    if (error.code === "EEXIST") throw new NotStored("it is there already");
    throw error;
  }
}
