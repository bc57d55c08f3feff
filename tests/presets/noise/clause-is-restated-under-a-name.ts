// A second `where` that repeats the first in a variable, and a query that is there for its type.
import { and, eq, gt, type SQL } from "drizzle-orm";
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable, text } from "drizzle-orm/pg-core";
import type { InferResult, Kysely } from "kysely";

const users = pgTable("users", { name: text("name"), age: integer("age") });
declare const db: PgDatabase<PgQueryResultHKT>;

export function byConstant(name?: string) {
  const adult = gt(users.age, 18);
  let query = db.select().from(users).where(adult).$dynamic();
  if (name) {
    const narrowed = and(adult, eq(users.name, name));
    query = query.where(narrowed);
  }
  return query;
}

export function byGrowing(name?: string) {
  let filter: SQL | undefined = gt(users.age, 18);
  let query = db.select().from(users).where(filter).$dynamic();
  if (name) {
    filter = and(filter, eq(users.name, name));
    query = query.where(filter);
  }
  return query;
}

export function replaced(name: string) {
  let filter = gt(users.age, 18);
  const query = db.select().from(users).where(filter).$dynamic(); // report
  filter = eq(users.name, name);
  return query.where(filter);
}

export function namer(people: Kysely<{ person: { name: string } }>) {
  const shape = people.selectFrom("person").select("name");
  return (rows: InferResult<typeof shape>) => rows.map(({ name }) => name);
}
