// A static block cannot wait, although the function around it can.
import type { Knex } from "knex";
declare const db: Knex;
export async function setUp() {
  class Cache { static { db("cache").del(); } } // report
  return Cache;
}
