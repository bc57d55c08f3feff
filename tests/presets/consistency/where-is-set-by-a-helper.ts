// The `where()` that is replaced stands in a helper.
import type { Repository, SelectQueryBuilder } from "typeorm";
declare const repo: Repository<{ id: number }>;
const ofTenant = () => repo.createQueryBuilder().where("tenant = 1");
function scope(query: SelectQueryBuilder<{ id: number }>) { query.where("tenant = 1"); }
export const inline = () => repo.createQueryBuilder().where("tenant = 1").where("paid").getMany(); // report
export const made = () => ofTenant().where("paid").getMany(); // report
export function scoped() {
  const query = repo.createQueryBuilder();
  scope(query);
  return query.where("paid").getMany(); // report
}
export const added = () => ofTenant().andWhere("paid").getMany();
