// The callback of a wrapper acts on the failure, and only hands the outcome back.
type Result = { ok: true; value: string } | { ok: false; error: string };
declare function load(id: string): Promise<Result>;
declare function withSpan<T>(name: string, work: () => Promise<T>): Promise<T>;
declare function alertOps(error: string): void;
export async function tick(id: string) {
  await withSpan("tick", async () => {
    const outcome = await load(id);
    if (!outcome.ok) alertOps(outcome.error);
    return outcome;
  });
}
