// The `catch` waits for a throw that never comes, and a default inside the `try` hides the error.
type Found = { data: string[]; error: null } | { data: null; error: Error };
declare function findTags(): Promise<Found>;
declare function connect(): Promise<void>;

export async function whole() {
  try {
    const found = await findTags(); // report
    return found.data ?? [];
  } catch (cause) {
    throw new Error("no tags", { cause });
  }
}

export async function destructured() {
  try {
    const { data } = await findTags(); // report
    return data ?? [];
  } catch (cause) {
    throw new Error("no tags", { cause });
  }
}

export async function catchHasOtherWork() {
  try {
    await connect();
    const { data } = await findTags();
    return data ?? [];
  } catch (cause) {
    throw new Error("no tags", { cause });
  }
}

export async function catchDefaultsToo() {
  try {
    const { data } = await findTags();
    return data ?? [];
  } catch {
    return [];
  }
}
