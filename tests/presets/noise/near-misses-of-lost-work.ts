// Code that only looks as if it lost an outcome or left work unrun.
import { EmbedBuilder } from "@discordjs/builders";
import { Effect, Either, pipe } from "effect";
import { z } from "zod";

declare const put: (key: string) => Effect.Effect<void, Error>;

export async function logged() {
  await pipe(
    put("a"),
    Effect.either,
    Effect.tap((saved) => (Either.isLeft(saved) ? Effect.logError(saved.left) : Effect.void)),
    Effect.runPromise,
  );
}

export function themeIn(text: string) {
  try {
    const parsed = z.string().safeParse(JSON.parse(text));
    return parsed.data ?? "light";
  } catch (cause) {
    throw new Error("not JSON", { cause });
  }
}

export const typed = Effect.gen(function* () {
  const job = put("a");
  job satisfies Effect.Effect<void, Error>;
  yield* job;
});

export const undoable = (undo: Effect.Effect<void>[], step: Effect.Effect<void>) =>
  Effect.acquireRelease(
    Effect.sync(() => undo.push(step)),
    () => Effect.sync(() => undo.pop()),
  );

const problemOf = (row: string) => row.length > 80 && new RangeError("too long");
export const invalid = (rows: string[]) => rows.filter(problemOf);
export const hasProblem = (row: string) => (problemOf(row) ? "yes" : "no");

export function isUrl(url: string) {
  try {
    new EmbedBuilder().setURL(url);
    return true;
  } catch {
    return false;
  }
}
