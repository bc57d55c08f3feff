// The author expects a throw, but the call returns its error, which a destructuring default then hides.
type Rows = { data: number[]; error?: undefined } | { data?: undefined; error: Error };
declare function load(): Promise<Rows>;

export async function withDefault() {
  try {
    const { data = [] } = await load(); // report
    return data;
  } catch (cause) { throw new Error("unavailable", { cause }); }
}
export async function withNullish() {
  try {
    const { data } = await load(); // report
    return data ?? [];
  } catch (cause) { throw new Error("unavailable", { cause }); }
}
