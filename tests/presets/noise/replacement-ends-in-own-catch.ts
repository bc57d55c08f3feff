// A `throw` that only jumps to the `catch` below hands on the text, which is all that is shown.
type Reply = { data: string; error: null } | { data: null; error: { message: string; status: number } };
declare function rename(): Promise<Reply>;
declare function toast(text: string): void;

export async function shown() {
  try {
    const { error } = await rename();
    if (error) throw new Error(error.message);
  } catch (thrown) {
    console.error("cannot rename", thrown);
    toast(thrown instanceof Error ? thrown.message : String(thrown));
  }
}

export async function unquoted() {
  try {
    const { error } = await rename();
    if (error) throw new Error("cannot rename"); // report
  } catch (thrown) {
    toast(String(thrown));
  }
}

export async function thrownOn() {
  try {
    const { error } = await rename();
    if (error) throw new Error(error.message); // report
  } catch (thrown) {
    console.error(thrown);
    throw thrown;
  }
}

export async function madeInAdvance(read: () => Promise<string>) {
  const fallback = { code: "UNKNOWN", message: "no details" };
  try {
    return { data: await read(), error: null };
  } catch {
    return { data: null, error: fallback };
  }
}
