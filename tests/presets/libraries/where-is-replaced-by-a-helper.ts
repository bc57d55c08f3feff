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
