import { spawnSync } from "node:child_process";
import * as crypto from "node:crypto";
import { noting, settle, work } from "../work.js";

/** When `start` runs the callback that it is given. */
async function timing(start) {
  let when = "each";
  const called = new Promise((resolve) => start(() => resolve(when)));
  when = "later";
  return called;
}

const iterate = (member, fn) =>
  member === "from"
    ? Array.from([2, 1], fn)
    : [2, 1][member](fn, ...(/reduce/.test(member) ? [0] : []));

function resultOf(member) {
  const given = (value) => JSON.stringify(iterate(member, () => value));
  if (given(true) === given(false)) return "ignored";
  return given(true) === given({ ok: false }) && "tested";
}

const { privateKey } = crypto.generateKeyPairSync("ec", { namedCurve: "P-256" });
const key = Buffer.alloc(32);

export default [
  {
    package: "lib",
    calls: {
      "forEach filter find findLast findIndex findLastIndex some every": [],
      "map flatMap reduce reduceRight sort toSorted from": [],
    },
    shows: {
      callbacks: (member) => timing((fn) => iterate(member, fn)),
      callbackResult: resultOf,
    },
  },
  {
    package: "lib",
    type: "String",
    make: () => " aBe\u0301 ",
    calls: {
      "replace replaceAll": ["a", "b"],
      "trim trimEnd toUpperCase toLowerCase normalize": [],
      "padStart padEnd concat": [9],
      "slice substring substr": [1],
    },
    shows: { callbacks: (member) => timing((fn) => "a"[member]("a", fn)) },
  },
  {
    package: "lib",
    type: "Array",
    make: () => [3, [1], 2],
    calls: { "concat slice toSpliced": [1], with: [0, 0], "flat toSorted toReversed": [] },
    shows: { callbacks: (member) => timing((fn) => iterate(member, fn)) },
  },
  {
    package: "lib",
    type: "Function",
    make: () => (a) => a,
    state: (fn) => fn(0),
    calls: { bind: [null, 1] },
  },
  {
    package: "lib",
    calls: { "then catch finally": [] },
    shows: {
      async callbacks(member) {
        const start = member === "catch" ? Promise.reject(new Error("no")) : Promise.resolve();
        return (await timing((fn) => start[member](fn))) === "later" && "promise";
      },
    },
  },
  {
    package: "lib",
    calls: { addEventListener: [] },
    shows: {
      callbackResult() {
        const target = new EventTarget();
        target.addEventListener("close", () => false);
        return target.dispatchEvent(new Event("close", { cancelable: true })) && "ignored";
      },
    },
  },
  {
    package: "@types/node",
    calls: { "setTimeout setImmediate queueMicrotask nextTick": [] },
    shows: {
      callbacks: (member) => timing(globalThis[member] ?? process[member]),
      async callbackResult(member) {
        work.length = 0;
        const start = globalThis[member] ?? process[member];
        await timing((fn) => start(() => (fn(), { then: noting() })));
        await settle();
        return work.length === 0 && "ignored";
      },
    },
  },
  {
    package: "lib",
    type: "PromiseConstructor",
    calls: { allSettled: [] },
    fail: () => Promise.allSettled([Promise.reject(new Error("no"))]),
  },
  {
    package: "@types/node",
    type: "Hash",
    make: () => crypto.createHash("sha256"),
    state: (hash) => hash.digest("hex"),
    reuse: (hash) => hash.update("b").digest("hex"),
    calls: { "digest copy": [], "update write": ["a"] },
  },
  {
    package: "@types/node",
    type: "Hmac",
    make: () => crypto.createHmac("sha256", key),
    state: (hash) => hash.digest("hex"),
    reuse: (hash) => hash.update("b").digest("hex"),
    calls: { digest: [], update: ["a"] },
  },
  {
    package: "@types/node",
    type: "Cipher",
    make: () => crypto.createCipheriv("aes-256-cbc", key, key.subarray(16)),
    state: (cipher) => cipher.final("hex"),
    reuse: (cipher) => cipher.update("b", "utf8", "hex") + cipher.final("hex"),
    calls: { "final setAutoPadding": [], update: ["a"] },
  },
  {
    package: "@types/node",
    type: "Sign",
    make: () => crypto.createSign("sha256"),
    state: (signer) =>
      crypto.verify("sha256", Buffer.alloc(0), privateKey, signer.sign(privateKey)),
    reuse: (signer) => signer.update("b").sign(privateKey).length > 0,
    calls: { sign: [privateKey], update: ["a"] },
  },
  {
    package: "@types/node",
    type: "child_process",
    calls: { spawnSync: [] },
    fail: () => spawnSync("./no-such-program"),
  },
];
