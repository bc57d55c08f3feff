// A client that was made with an `onError` has logged the original.
type Reply = { data: string; error: null } | { data: null; error: Error };
type Hooks = { onError?: (context: { error: Error }) => void };
declare function createClient(hooks: Hooks): (path: string) => Promise<Reply>;
declare function countFailure(): void;

const logging = createClient({ onError: ({ error }) => console.error(error) });
const counting = createClient({ onError: () => countFailure() });

export async function logged() {
  const { data, error } = await logging("/account");
  if (error) throw new Error("no account");
  return data;
}

export async function onlyCounted() {
  const { data, error } = await counting("/account");
  if (error) throw new Error("no account"); // report
  return data;
}
