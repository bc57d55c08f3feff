// A reply that may be any kind of value lists errors as data. The client rejects on a failure.
import type { RedisClientType } from "@redis/client";

declare function count(): Promise<string | number | Error>;

export async function unlock(client: RedisClientType) {
  await client.eval("return 1", { keys: ["lock"] });
  await client.sendCommand(["PING"]);
  await count(); // report
}
