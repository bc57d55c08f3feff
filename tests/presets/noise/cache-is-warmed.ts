// A loader fetches only to warm the cache, which keeps the outcome.
import { QueryClient } from "@tanstack/query-core";
type Result = { ok: true; value: string } | { ok: false; error: string };
declare function load(id: string): Promise<Result>;
const client = new QueryClient();
export async function loader(id: string) {
  await client.ensureQueryData({ queryKey: ["user", id], queryFn: () => load(id) });
}
