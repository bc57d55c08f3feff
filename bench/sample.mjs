import { createHash } from "node:crypto";

/** Ranks by a hash of seed and key, so that a new item displaces at most one that was chosen. */
export function sample(items, size, seed, keyOf) {
  const rank = (item) =>
    createHash("sha1")
      .update(`${seed} ${keyOf(item)}`)
      .digest("hex");
  const ranked = items.map((item) => [rank(item), item]).sort(([a], [b]) => (a < b ? -1 : 1));
  const chosen = new Set(ranked.slice(0, size).map(([, item]) => item));
  return items.filter((item) => chosen.has(item));
}

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
