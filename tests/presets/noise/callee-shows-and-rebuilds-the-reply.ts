// The callee shows the error, and hands it back in a new literal.
declare const toast: { error(text: string): void };
declare function insert(): Promise<{ data: number; error: null } | { data: null; error: Error }>;

async function addRow() {
  const { data, error } = await insert();
  if (error) {
    toast.error(error.message);
    return { data: null, error };
  }
  return { data, error: null };
}

export async function onClick() {
  await addRow();
}
