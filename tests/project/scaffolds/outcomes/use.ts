import assert from "node:assert/strict";
import { Pool, Refused } from "./subject.js";

export const finished: Promise<void> = (async () => {
  assert.deepEqual(await Pool.builder().host("a").idle(0).build(), await Pool.open("a", undefined, 0));
  await assert.rejects(Pool.builder().host("a").size(0).build(), Refused);
  await assert.rejects(Pool.builder().build(), /missing host/);
})();
