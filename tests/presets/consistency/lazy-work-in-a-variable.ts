// An `await` that runs nothing runs nothing through a variable either.
import type { HttpClient } from "@angular/common/http";
import type { Knex } from "knex";
import type { Kysely } from "kysely";

declare const db: Kysely<{ user: { id: number } }>;
declare const knex: Knex;
declare const http: HttpClient;

export async function awaitedInVain(id?: number) {
  let query = db.deleteFrom("user"); // report: never used to run it
  if (id) query = query.where("id", "=", id);
  await query;
}

export async function executed(id?: number) {
  let query = db.deleteFrom("user");
  if (id) query = query.where("id", "=", id);
  await query.execute();
}

export async function runByAwait(id?: number) {
  let query = knex("user").del();
  if (id) query = query.where({ id });
  await query;
}

export async function mapped(ids: number[]) {
  const requests = ids.map((id) => http.delete(`/users/${id}`)); // report
  await Promise.all(requests);
}

export async function pushed(ids: number[]) {
  const deletions = [];
  for (const id of ids) deletions.push(db.deleteFrom("user").where("id", "=", id)); // report
  await Promise.all(deletions);
}

export async function pushedAndRun(ids: number[]) {
  const deletions = [];
  for (const id of ids) deletions.push(knex("user").where({ id }).del());
  await Promise.all(deletions);
}

export function handedOn(ids: number[]) {
  const requests = ids.map((id) => http.delete(`/users/${id}`));
  return requests;
}
