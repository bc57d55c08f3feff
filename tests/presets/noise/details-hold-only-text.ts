// The new error's details take only text and numbers, so the message is all that it can keep.
class Translated extends Error {
  constructor(key: string, readonly variables: Record<string, string | number> = {}) {
    super(key);
  }
}
class Detailed extends Error {
  constructor(key: string, readonly details: Record<string, unknown> = {}) {
    super(key);
  }
}
declare function save(): Promise<void>;

export async function translated() {
  try {
    await save();
  } catch (error) {
    throw new Translated("not-saved", { reason: (error as Error).message });
  }
}

export async function detailed() {
  try {
    await save();
  } catch (error) {
    throw new Detailed("not-saved", { reason: (error as Error).message }); // report
  }
}
