// An async validation whose verdict is tested only when the caller has not asked to skip it.
import { z } from "zod";
const Body = z.string();

export async function early(body: unknown, skipValidation: boolean) {
  const checked = await Body.safeParseAsync(body);
  if (skipValidation) return body;
  if (!checked.success) throw checked.error;
  return body;
}
export async function nested(body: unknown, force: boolean) {
  const checked = await Body.safeParseAsync(body);
  if (!force) { if (!checked.success) throw checked.error; }
  return body;
}
export async function joined(body: unknown, force: boolean) {
  const checked = await Body.safeParseAsync(body);
  if (!force && !checked.success) throw checked.error;
  return body;
}
