// The language, the DOM and Node.
import type { CalleeRow } from "../callee-facts.js";

const NODE = { package: "@types/node", majors: "0+" };
const LIB_AND_NODE = { ...NODE, package: "lib @types/node" };
const CIPHER = { ...NODE, type: "Cipher* Decipher* Cipheriv Decipheriv" };

export const RUNTIME: readonly CalleeRow[] = [
  { package: "lib", members: "forEach", callbacks: "each", callbackResult: "ignored" },
  {
    package: "lib",
    members: "filter find findLast findIndex findLastIndex some every",
    callbacks: "each",
    callbackResult: "tested",
  },
  {
    package: "lib",
    members: "map flatMap reduce reduceRight sort toSorted from",
    callbacks: "each",
  },
  { package: "lib", type: "String", members: "replace replaceAll", callbacks: "each" },
  {
    package: "lib",
    type: "String",
    members:
      "replace replaceAll trim* toUpperCase toLowerCase toLocaleUpperCase toLocaleLowerCase padStart padEnd normalize concat slice substring substr",
    does: "copies",
  },
  {
    package: "lib",
    type: "Array ReadonlyArray",
    members: "concat slice filter flat with toSorted toReversed toSpliced",
    does: "copies",
  },
  {
    package: "lib",
    type: "Set ReadonlySet",
    members: "union intersection difference symmetricDifference",
    does: "copies",
  },
  { package: "lib", type: "CallableFunction Function", members: "bind", does: "copies" },
  {
    package: "lib",
    type: "DOMMatrixReadOnly",
    members: "translate scale scale3d rotate skewX skewY flipX flipY multiply inverse",
    does: "copies",
  },
  { package: "lib", members: "then catch finally", callbacks: "promise" },
  {
    ...LIB_AND_NODE,
    members:
      "setTimeout setInterval setImmediate queueMicrotask nextTick requestAnimationFrame requestIdleCallback",
    callbacks: "later",
    callbackResult: "ignored",
    effect: "async",
  },
  { package: "lib", members: "addEventListener", callbackResult: "ignored" },
  { ...LIB_AND_NODE, members: "fetch", effect: "network" },
  {
    package: "lib",
    type: "PromiseConstructor",
    members: "allSettled",
    failsIn: "status reason",
    oftenIgnored: "unguarded",
  },
  {
    ...NODE,
    type: "Hash Hmac",
    members: "digest",
    does: "consumes",
    harm: "a finished hash takes no more data",
  },
  { ...NODE, type: "Hash Hmac", members: "update write", does: "changes" },
  { ...NODE, type: "Hash", members: "copy", does: "clones" },
  { ...CIPHER, members: "final", does: "consumes", harm: "a finished cipher takes no more data" },
  { ...CIPHER, members: "update setAAD setAuthTag setAutoPadding", does: "changes" },
  {
    ...NODE,
    type: "Sign Verify",
    members: "sign verify",
    does: "consumes",
    harm: "a finished signature takes no more data",
  },
  { ...NODE, type: "Sign Verify", members: "update", does: "changes" },
  {
    ...NODE,
    type: "child_process",
    members: "spawnSync",
    failsIn: "status error signal stderr",
    oftenIgnored: "always",
  },
  { ...LIB_AND_NODE, members: "WebSocket EventSource sendBeacon", effect: "network" },
  { ...LIB_AND_NODE, members: "Worker", effect: "process" },
  {
    package: "lib",
    type: "Storage",
    members: "getItem setItem removeItem clear key",
    effect: "file",
  },
  {
    ...NODE,
    type: "fs fs/promises",
    members:
      "access* append* chmod* chown* close* copy* cp* create* exists* fstat* fsync* glob* link* lstat* mkdir* mkdtemp* open* opendir* read* readdir* readlink* realpath* rename* rm* rmdir* stat* symlink* truncate* unlink* utimes* watch* write*",
    effect: "file",
  },
  {
    ...NODE,
    type: "net http https http2 tls dgram dns dns/promises Server Socket",
    members: "connect createConnection request get listen bind send lookup resolve*",
    effect: "network",
  },
  {
    ...NODE,
    type: "child_process cluster process Cluster Process ChildProcess",
    members: "exec* spawn* fork exit chdir kill",
    effect: "process",
  },
];
