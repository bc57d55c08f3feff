// An `async` function that returns a request hands it on unsent, and `await` does not send it.
import type { HttpClient } from "@angular/common/http";
import { Context, Effect, Layer } from "effect";
import type { Knex } from "knex";
import type { Kysely } from "kysely";
import { firstValueFrom, of as streamOf, type Observable } from "rxjs";

declare const http: HttpClient;
declare const db: Knex;
declare function token(): Promise<string>;

async function remove(id: string): Promise<Observable<unknown>> {
  if (!id) return streamOf(null);
  return http.delete(`/users/${id}`, { headers: { authorization: await token() } });
}

async function purge(id: string) {
  return db("users").where({ id }).delete();
}

declare const store: Kysely<{ notes: { id: string } }>;

async function note(id: string) {
  const query = store.insertInto("notes").values({ id });
  await query.execute();
  return query;
}

export async function onDelete(id: string) {
  await remove(id); // report: nothing runs it
  await firstValueFrom(await remove(id));
  await purge(id);
  await note(id);
}

class OnRequest extends Context.Tag("OnRequest")<OnRequest, Effect.Effect<void>>() {}

export const middleware = Layer.effect(
  OnRequest,
  Effect.gen(function* () {
    yield* Effect.log("starting");
    return Effect.log("a request");
  }),
);
