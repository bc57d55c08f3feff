// An unwrap in a step or a helper of a `queryFn`, which fails by rejecting.
import { QueryClient } from "@tanstack/query-core";
import type { Result } from "ts-results-es";

declare function fetchStops(line: string): Promise<Result<string[], Error>>;
const client = new QueryClient();

export const byStep = client.fetchQuery({
  queryKey: ["stops"],
  queryFn: () => fetchStops("red").then((stops) => stops.unwrap()).then((stops) => stops.length),
});

const stopsOf = async (line: string) => (await fetchStops(line)).unwrap();
export const byHelper = client.fetchQuery({ queryKey: ["stops"], queryFn: () => stopsOf("red") });

async function warmUp() {
  return (await fetchStops("blue")).unwrap(); // report
}
export const leftFloating = client.fetchQuery({
  queryKey: ["stops"],
  queryFn: async () => {
    void warmUp();
    return [];
  },
});
