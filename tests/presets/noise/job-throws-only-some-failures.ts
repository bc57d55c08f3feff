// The passing failure is thrown to be tried again, and the lasting one is returned on purpose.
import type { Result } from "neverthrow";
import pRetry from "p-retry";
declare function charge(): Promise<Result<number, "timeout" | "declined">>;
export async function pay() {
  const outcome = await pRetry(async () => {
    const charged = await charge();
    if (charged.isErr() && charged.error === "timeout") throw new Error("timeout");
    return charged;
  });
  return outcome.isErr() ? 402 : 200;
}
