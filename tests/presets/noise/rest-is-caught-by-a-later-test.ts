// A later test of the outcome takes the errors that the first did not name.
declare function query(): { data: string | null; error: { code: "missing" | "denied" | "down" } | null };

export function errorOrNoData() {
  const { data, error } = query();
  if (error?.code === "missing") return 404;
  if (error || !data) return 500;
  return 200;
}
export function noData() {
  const { data, error } = query();
  if (error?.code === "missing") return null;
  if (!data) throw new Error("query failed");
  return data;
}
