// A step that is given its subject first, a type that names a reversal, and an empty `then`.
import type { Decipher } from "node:crypto";
import type { SupabaseClient } from "@supabase/supabase-js";
import { Effect } from "effect";

class NoAvatar extends Error {}
declare function avatar(): Promise<string>;

export const picture = Effect.catchAll(
  Effect.tryPromise({ try: avatar, catch: () => new NoAvatar("none") }),
  () => Effect.succeed("blank.png"),
);

const [inputEncoding, outputEncoding] = ["utf8", "hex"] as const;
export const reveal = (d: Decipher, text: string) => d.update(text, outputEncoding, inputEncoding);

export async function countVisit(db: SupabaseClient, path: string) {
  db.from("visits").insert({ path }).then();
  db.from("visits").insert({ path }).then(() => {});
  await db.from("visits").insert({ path }).then(() => {}); // report
}
