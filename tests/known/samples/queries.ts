// SQL query builders and ORMs.
import type { QueryBuilder as MikroQuery, SqlEntityManager } from "@mikro-orm/knex";
import type { PrismaPromise } from "@prisma/client/runtime/library";
import type { SupabaseClient } from "@supabase/supabase-js";
import { sql } from "drizzle-orm";
import type { MySqlDatabase, MySqlTable } from "drizzle-orm/mysql-core";
import type { PgDatabase, PgSelect, PgTable } from "drizzle-orm/pg-core";
import type { BaseSQLiteDatabase, SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Knex } from "knex";
import { type Kysely, sql as raw } from "kysely";
import { Model } from "objection";
import type { Sql } from "postgres";
import type { Repository } from "typeorm";

export async function knex(db: Knex) {
  db("pet").del(); // report: nothing runs it
  db.raw("vacuum"); // report: nothing runs it
  db.schema.dropTable("pet"); // report: nothing runs it
  const schema = db.schema;
  schema.dropTable("pet");
  await schema;
  const pets = db("pet");
  console.log(await pets.clone().where("age", 0), pets.toQuery());
  await pets.where("age", 1).then(console.log);
  await pets.clearWhere().where("age", 2);
  await pets.where("age", 3); // report: leak into the next
}

export async function knexRuns(db: Knex) {
  const [printed, cleared, streamed, caught] = [db("pet"), db("pet"), db("pet"), db("pet")];
  console.log(printed.toQuery());
  await printed.where("age", 1);
  await cleared.where("age", 1);
  await cleared.clearSelect().where("age", 2); // report: leak into the next
  streamed.where("age", 1).stream();
  await streamed.where("age", 2); // report: leak into the next
  await caught.where("age", 1).catch(console.error);
  await caught.where("age", 2); // report: leak into the next
}

export function kept(queries: Map<string, Knex.QueryBuilder>) {
  queries.get("pets")?.where("age", 1);
  queries.get("pets")!.where("age", 1);
}

export async function kysely(db: Kysely<{ pet: { age: number } }>) {
  await db.deleteFrom("pet"); // report: nothing runs it
  await db.schema.dropTable("pet").ifExists(); // report: nothing runs it
  await raw`vacuum`; // report: nothing runs it
  await raw`vacuum`.execute(db);
  const pets = db.selectFrom("pet").selectAll();
  pets.where("age", "=", 2); // report: which is dropped
  pets.$call(console.log);
  return pets.where("age", "=", 1).execute();
}

export async function typeorm(pets: Repository<{ age: number; name: string }>, byName: boolean) {
  await pets.createQueryBuilder().delete().where("a"); // report: nothing runs it
  await pets.createQueryBuilder().where("a").where("b").getMany(); // report: andWhere()
  await pets.createQueryBuilder().where("a").whereInIds([1]).getMany(); // report: andWhereInIds()
  await pets.createQueryBuilder().orderBy("a").orderBy("b").getMany(); // report: addOrderBy()
  await pets.createQueryBuilder().select("a").select("b").getMany(); // report: addSelect()
  await pets.createQueryBuilder().groupBy("a").groupBy("b").getMany(); // report: addGroupBy()
  await pets.createQueryBuilder().update().set({ age: 1 }).set({ name: "a" }).execute(); // report: is lost
  const query = pets.createQueryBuilder().where("a").andWhere("b").having("a").andHaving("b").orderBy("age");
  if (byName) query.orderBy("name");
  return [query.clone().where("c").getCount(), query.subQuery().where("d").getQuery(), query.getMany()];
}

export async function typeormStatements(pets: Repository<{ age: number }>) {
  const base = pets.createQueryBuilder();
  await base.update().set({ age: 1 }).where("a").execute();
  await base.relation("owner").of(1).add(2);
  await base.delete().where("b").execute();
  await base.delete().where("b").where("c").execute(); // report: andWhere()
}

export async function drizzle(pg: PgDatabase<any>, pets: PgTable, query: PgSelect) {
  pg.delete(pets).where(sql`a`); // report: nothing runs it
  pg.execute(sql`vacuum`); // report: nothing runs it
  await pg.delete(pets).where(sql`a`).execute();
  query.where(sql`a`).where(sql`b`); // report: and(…)
  query.having(sql`a`).having(sql`b`); // report: and(…)
  query.orderBy(sql`a`).orderBy(sql`b`); // report: is lost
  return query.limit(1).offset(1);
}

export function dialects(mysql: MySqlDatabase<any, any>, a: MySqlTable, sqlite: BaseSQLiteDatabase<"sync", void>, b: SQLiteTable) {
  mysql.update(a).set({}); // report: nothing runs it
  sqlite.insert(b).values({}); // report: nothing runs it
  sqlite.insert(b).values({}).run();
  sqlite.run(sql`vacuum`);
}

export async function mikro(em: SqlEntityManager, query: MikroQuery<{ age: number }>) {
  em.createQueryBuilder<{ age: number }>("pet").delete({ age: 1 }); // report: nothing runs it
  await query.clone().andWhere({ age: 0 }).getCount();
  query.where({ age: 1 }).where({ age: 2 }); // report: andWhere()
  await query.getResult();
  await query.getCount();
  query.limit(1); // report: refuses to be changed
}

class Pet extends Model {}

export async function objection() {
  Pet.query().deleteById(1); // report: nothing runs it
  const query = Pet.query().where("age", 1);
  query.withGraphFetched("owner");
  query.first();
  await query.clone().clearWhere().execute();
  const old = query.where("age", 9); // report: the same query
  return [await old, await query];
}

export async function supabase(db: SupabaseClient) {
  db.rpc("tidy"); // report: nothing runs it
  void db.from("pet").delete().eq("age", 1); // report: does not start it
  const query = db.from("pet").select();
  query.eq("age", 1);
  return query.then(({ error }) => error);
}

interface Created extends PrismaPromise<{ id: number }> {}

export async function prisma(db: { create(): Created; $executeRaw(text: TemplateStringsArray): PrismaPromise<number> }) {
  void db.create(); // report: does not start it
  db.$executeRaw`vacuum`; // report: nothing runs it
  db.create().catch(console.error);
  await db.$executeRaw`vacuum`;
  await db.create();
}

export async function postgres(db: Sql) {
  db`vacuum`; // report: nothing runs it
  db.unsafe("vacuum").simple(); // report: nothing runs it
  db`vacuum`.execute();
  await db`vacuum`;
}

export async function lists(db: Knex, ids: number[]) {
  ids.forEach((id) => db("pet").where({ id }).del()); // report: ignores what it returns
  await ids.map((id) => db("pet").where({ id }).del()); // report: ignores what it returns
  ids.forEach(async (id) => db("pet").where({ id }).del());
  ids.map(async (id) => db("pet").where({ id }).del());
  await Promise.all(ids.map((id) => db("pet").where({ id }).del()));
}

export async function pages(db: Knex) {
  const [shared, cloned] = [db("pet"), db("pet")];
  await Promise.all([cloned.clone().count(), cloned.limit(9)]);
  await Promise.all([shared.count(), shared.limit(9)]); // report: the same query
}

export async function paging(db: Knex, rest: SupabaseClient, offsets: number[]) {
  const [paged, filtered, remote, model] = [db("pet"), db("pet"), rest.from("pet").select(), Pet.query()];
  for (const offset of offsets) await paged.limit(9).offset(offset);
  for (const offset of offsets) await model.offset(offset);
  for (const offset of offsets) console.log((await remote.range(offset, offset + 8)).error);
  for (const offset of offsets) await filtered.where({ offset }).limit(9); // report: leak into the next
  const counted = db("pet");
  await counted.count();
  await counted.limit(9); // report: leak into the next
}

export async function transactions(transaction: Knex.Transaction) {
  const all = transaction("pet");
  const first = all.limit(1);
  console.log(all.toSQL());
  if (await first) transaction.commit();
  else transaction.rollback();
}

export function chosen(pets: Repository<{ age: number }>, filters: { age?: number; name?: string }, hasWhere: boolean) {
  const query = pets.createQueryBuilder();
  if (filters.age) query.where("a");
  if (hasWhere) query.andWhere("b");
  else query.where("b");
  return query.getMany();
}
