// A callback of `map` is part of the query function around it.
import { QueryClient } from "@tanstack/query-core";
type Reply = { data: number; error: null } | { data: null; error: Error };
declare function load(id: string): Promise<Reply>;
function unwrap({ data, error }: Reply) {
  if (error) throw error;
  return data;
}
export const all = (ids: string[]) =>
  new QueryClient().fetchQuery({
    queryKey: ids,
    queryFn: () => Promise.all(ids.map(async (id) => unwrap(await load(id)))),
  });
