// A poll gives up on one error, slows down on another, and asks again after the rest.
type Poll = { ok: true; value: string } | { ok: false; error: { code: "denied" | "slow_down" | "pending" } };
declare function poll(): Promise<Poll>;
declare function sleep(ms: number): Promise<void>;
export async function waitForToken() {
  for (;;) {
    const reply = await poll();
    if (reply.ok) return reply.value;
    if (reply.error.code === "denied") throw new Error("denied", { cause: reply.error });
    if (reply.error.code === "slow_down") await sleep(5000);
    await sleep(1000);
  }
}
