// Only a success can take an early return that tests its data.
declare function query(): Promise<{ data: string[]; error: null } | { data: null; error: Error }>;

export async function first() {
  const { data, error } = await query();
  const row = data?.[0];
  if (row) return row;
  throw error ?? new Error("no rows");
}
export async function isAdmin() {
  const { data, error } = await query();
  if (data?.includes("admin")) return true;
  if (error) throw error;
  return false;
}
export async function faulty() {
  const { data, error } = await query(); // report
  const row = data?.[0];
  if (row !== "admin") return row;
  throw error ?? new Error("no admins");
}
