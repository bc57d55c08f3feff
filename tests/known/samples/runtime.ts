// The language, the DOM and Node.
import { createCipheriv, createHash, createHmac, createSign } from "node:crypto";

export function strings(text: string, found: string[]) {
  text.trim(); // report: which is dropped
  text.replace("a", "b"); // report: which is dropped
  text.replaceAll(/a/g, (match) => match.toUpperCase()); // report: which is dropped
  text.replace(/a/g, (match) => String(found.push(match)));
  return text.trim();
}

export function lists(items: { seen: boolean }[], visit: (item: unknown) => boolean, ids: Set<number>) {
  items.concat(items); // report: which is dropped
  items.toReversed(); // report: which is dropped
  items.filter((item) => item.seen); // report: which is dropped
  items.filter((item) => (item.seen = true));
  items.filter(visit);
  items.reverse();
  ids.union(new Set([1])); // report: which is dropped
}

export function others(handler: () => void, matrix: DOMMatrix) {
  handler.bind(null); // report: which is dropped
  matrix.translate(1, 1); // report: which is dropped
  matrix.translateSelf(1, 1);
}

export function hashes() {
  const hash = createHash("sha256");
  hash.copy().digest();
  hash.update("a").digest();
  hash.update("b"); // report: takes no more data
  const hmac = createHmac("sha256", "key");
  hmac.digest();
  hmac.update("b"); // report: takes no more data
}

export function ciphers(key: Buffer, iv: Buffer) {
  const cipher = createCipheriv("aes-256-gcm", key, iv);
  const parts = [cipher.update("a"), cipher.final(), cipher.getAuthTag()];
  return [...parts, cipher.update("b")]; // report: takes no more data
}

export function signatures(key: Buffer) {
  const signer = createSign("sha256");
  const first = signer.update("a").sign(key);
  return [first, signer.update("b").sign(key)]; // report: takes no more data
}

// These rows tell the rules when a callback runs, and what a call touches.
export async function described(items: number[]) {
  const [fs, net] = [await import("node:fs"), await import("node:net")];
  items.forEach(String);
  setTimeout(String);
  document.addEventListener("click", String);
  localStorage.clear();
  fs.rmSync("file");
  process.chdir("folder");
  return [items.map(String), Promise.resolve().then(String), net.connect(1), new WebSocket("/"), new Worker("/")];
}
