// A helper that is given a query calls `where`, and drops its caller's filter.
import type { Repository, SelectQueryBuilder } from "typeorm";

interface Ticket { id: string }
declare const tickets: Repository<Ticket>;

function withStatus(query: SelectQueryBuilder<Ticket>, status?: string) {
  if (status) query.where("t.status = :status", { status });
}

function alsoWithStatus(query: SelectQueryBuilder<Ticket>, status?: string) {
  if (status) query.andWhere("t.status = :status", { status });
}

export function ofTenant(tenant: string, status?: string) {
  const query = tickets.createQueryBuilder("t").where("t.tenant = :tenant", { tenant });
  withStatus(query, status); // report: `withStatus()` calls `where()`
  return query.getMany();
}

export function ofTenantMended(tenant: string, status?: string) {
  const query = tickets.createQueryBuilder("t").where("t.tenant = :tenant", { tenant });
  alsoWithStatus(query, status);
  return query.getMany();
}

export function ofAll(status?: string) {
  const query = tickets.createQueryBuilder("t");
  withStatus(query, status);
  return query.andWhere("t.deleted = false").getMany();
}

function after(query: SelectQueryBuilder<Ticket>, cursor: string) {
  query.where("t.tenant = :tenant AND t.id > :cursor", { cursor });
}

async function pageOf(query: SelectQueryBuilder<Ticket>) {
  const ids = await query.getRawMany<string>();
  return query.where("t.id IN (:...ids)", { ids }).getMany();
}

export function restated(tenant: string, cursor: string) {
  const query = tickets.createQueryBuilder("t").where("t.tenant = :tenant", { tenant });
  after(query, cursor);
  return query.getMany();
}

export function runFirst(tenant: string) {
  const query = tickets.createQueryBuilder("t").where("t.tenant = :tenant", { tenant });
  return pageOf(query);
}

export function deniesAll(tenant: string, isBanned: boolean) {
  const query = tickets.createQueryBuilder("t").where("t.tenant = :tenant", { tenant });
  if (isBanned) query.where("1 = 0");
  return query.getMany();
}
