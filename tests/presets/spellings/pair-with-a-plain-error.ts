// An `[error, value]` pair whose error is a plain object.
type ApiError = { code: "missing" | "denied" | "timeout" };
declare function save(): Promise<[ApiError, null] | [null, string]>;
export async function dropped() {
  await save(); // report
}
export async function pair() {
  const [error] = await save();
  if (error?.code === "missing") return 404; // report +1
  if (error?.code === "denied") return 403;
  return 200;
}
