// A second `where` that cannot follow the first, or that repeats it.
import { and, eq, type SQL } from "drizzle-orm";
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable } from "drizzle-orm/pg-core";
import type { Repository } from "typeorm";

declare const users: Repository<{ id: number }>;
declare const db: PgDatabase<PgQueryResultHKT>;
const notes = pgTable("notes", { tenant: integer(), owner: integer() });

export function oneOrMany(id: string | string[]) {
  const query = users.createQueryBuilder();
  if (typeof id === "string") query.where("id = :id", { id });
  if (Array.isArray(id)) query.where("id IN (:...id)", { id });
  return query.getMany();
}

export function neverBoth(id?: string, slug?: string) {
  if (id && slug) throw new Error("give only one");
  const query = users.createQueryBuilder();
  if (id) query.where("id = :id", { id });
  if (slug) query.where("slug = :slug", { slug });
  return query.getMany();
}

export function maybeBoth(id?: string, slug?: string) {
  if (!id && !slug) throw new Error("give at least one");
  const query = users.createQueryBuilder();
  if (id) query.where("id = :id", { id }); // report
  if (slug) query.where("slug = :slug", { slug });
  return query.getMany();
}

export function repeated(tenant: number, owner?: number) {
  let query = db.select().from(notes).where(eq(notes.tenant, tenant)).$dynamic();
  if (owner) query = query.where(and(eq(notes.tenant, tenant), eq(notes.owner, owner)));
  return query;
}

export function grown(tenant: number, owner?: number) {
  const all: SQL[] = [eq(notes.tenant, tenant)];
  let query = db.select().from(notes).$dynamic();
  query = query.where(and(...all));
  if (owner) {
    all.push(eq(notes.owner, owner));
    query = query.where(and(...all));
  }
  return query;
}

export function forgotten(tenant: number, owner: number) {
  let query = db.select().from(notes).where(eq(notes.tenant, tenant)).$dynamic(); // report
  query = query.where(and(eq(notes.owner, owner)));
  return query;
}
