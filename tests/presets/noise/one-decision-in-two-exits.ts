// Two early returns in a row read as one `||`.
type Reply = { ok: true } | { ok: false; error: Error };
declare function save(id: string): Promise<Reply>;

export async function clear() {
  const disk = await save("disk");
  const memory = await save("memory");
  if (disk.ok) return;
  if (memory.ok) return;
  throw new AggregateError([disk.error, memory.error]);
}
