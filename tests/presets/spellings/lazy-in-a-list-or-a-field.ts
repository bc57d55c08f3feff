// `Promise.all` runs only what has a `then`, and a client in a field makes queries like any other.
import { Effect } from "effect";
import type { Knex } from "knex";

declare function remove(id: string): void;

export async function removeAll(ids: string[], db: Knex) {
  await Promise.all(ids.map((id) => Effect.sync(() => remove(id)))); // report
  await Promise.all([Effect.sync(() => remove("first"))]); // report
  await Promise.all(ids.map((id) => db("seat").where({ id }).del()));
}

export class Seats {
  constructor(private readonly knex: Knex) {}

  async free(id: string) {
    this.knex("seat").where({ id }).del(); // report
    await this.knex("seat").where({ id }).del();
  }
}
