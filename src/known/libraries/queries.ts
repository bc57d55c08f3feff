// SQL query builders and ORMs.
import type { CalleeRow } from "../callee-facts.js";

const KNEX = { package: "knex", majors: "0+", type: "QueryBuilder" };
const KYSELY = { package: "kysely", majors: "0+", type: "*Builder" };
const TYPEORM = { package: "typeorm", majors: "0+", type: "*QueryBuilder" };
const DRIZZLE = {
  package: "drizzle-orm",
  majors: "0+",
  type: "QueryPromise *SelectBase *UpdateBase *DeleteBase *InsertBase",
};
const MIKRO = { package: "@mikro-orm/knex", majors: "5-6", type: "QueryBuilder RunQueryBuilder" };
const OBJECTION = { package: "objection", majors: "2+", type: "QueryBuilder" };
const SUPABASE = { package: "@supabase/postgrest-js", majors: "1+", type: "PostgrestBuilder" };
const POSTGRES = {
  package: "postgres",
  majors: "3+",
  type: "PendingQuery PendingValuesQuery PendingRawQuery",
};
const PAGES = { does: "changes", clause: "query", keepsLast: true } as const;
const STILL_FILTERED = "the filter that was added for it is still there";

export const QUERIES: readonly CalleeRow[] = [
  { ...KNEX, type: "QueryBuilder SchemaBuilder Raw", lazy: "await" },
  { ...KNEX, type: "Knex", members: "schema", lazy: "await" },
  // These are declared to give a query, and give a promise.
  { ...KNEX, type: "Transaction", members: "commit rollback", lazy: false },
  {
    ...KNEX,
    members: "then catch finally stream pipe asCallback",
    does: "finishes",
    harm: "that query's clauses leak into the next",
  },
  { ...KNEX, members: "clone", does: "clones" },
  { ...KNEX, members: "clear clearWhere", does: "resets" },
  { ...KNEX, members: "limit offset", ...PAGES },
  { ...KNEX, members: "*", does: "changes", clause: "query" },
  { ...KNEX, type: "SchemaBuilder Raw", members: "*", does: "changes" },

  {
    ...KYSELY,
    type: "SelectQueryBuilder InsertQueryBuilder UpdateQueryBuilder DeleteQueryBuilder WheneableMergeQueryBuilder CreateTableBuilder CreateIndexBuilder CreateViewBuilder CreateTypeBuilder CreateSchemaBuilder DropTableBuilder DropIndexBuilder DropViewBuilder DropTypeBuilder DropSchemaBuilder AlterTableExecutor AlterTableColumnAlteringBuilder",
    lazy: "execute()",
  },
  { ...KYSELY, type: "RawBuilder", lazy: "execute(db)" },
  // It runs a function of the user's.
  { ...KYSELY, members: "$call", does: "reads" },
  { ...KYSELY, members: "*", does: "copies" },

  { ...TYPEORM, lazy: "execute()" },
  { ...TYPEORM, members: "where", does: "replaces", clause: "where", instead: "andWhere()" },
  {
    ...TYPEORM,
    members: "whereInIds",
    does: "replaces",
    clause: "where",
    instead: "andWhereInIds()",
  },
  { ...TYPEORM, members: "andWhere* orWhere*", does: "changes", clause: "where" },
  { ...TYPEORM, members: "having andHaving orHaving", does: "changes", clause: "having" },
  {
    ...TYPEORM,
    members: "orderBy",
    does: "replaces",
    clause: "order",
    instead: "addOrderBy()",
    overridable: true,
  },
  {
    ...TYPEORM,
    members: "select",
    does: "replaces",
    clause: "columns",
    instead: "addSelect()",
    overridable: true,
  },
  {
    ...TYPEORM,
    members: "groupBy",
    does: "replaces",
    clause: "group",
    instead: "addGroupBy()",
    overridable: true,
  },
  {
    ...TYPEORM,
    type: "UpdateQueryBuilder",
    members: "set",
    does: "replaces",
    clause: "values",
    instead: "set({ …all })",
    overridable: true,
  },
  {
    ...TYPEORM,
    members: "getOne* getMany* getRaw* getCount getExists execute stream",
    does: "runs",
    harm: STILL_FILTERED,
  },
  { ...TYPEORM, members: "clone", does: "clones" },
  // Each gives a new builder of another kind.
  {
    ...TYPEORM,
    type: "SelectQueryBuilder",
    members: "insert update delete softDelete restore relation",
    does: "reads",
  },
  { ...TYPEORM, members: "createQueryBuilder subQuery", does: "reads" },
  { ...TYPEORM, members: "*", does: "changes" },

  { ...DRIZZLE, lazy: "await" },
  { ...DRIZZLE, members: "where", does: "replaces", clause: "where", instead: "and(…)" },
  { ...DRIZZLE, members: "having", does: "replaces", clause: "having", instead: "and(…)" },
  {
    ...DRIZZLE,
    members: "orderBy",
    does: "replaces",
    clause: "order",
    instead: "orderBy(…all)",
    overridable: true,
  },
  {
    ...DRIZZLE,
    members: "then catch finally execute run all get values",
    does: "runs",
    harm: STILL_FILTERED,
  },
  { ...DRIZZLE, members: "limit", does: "replaces", clause: "limit" },
  { ...DRIZZLE, members: "*", does: "changes" },

  { ...MIKRO, lazy: "execute()" },
  { ...MIKRO, members: "where", does: "replaces", clause: "where", instead: "andWhere()" },
  { ...MIKRO, members: "andWhere orWhere", does: "changes", clause: "where" },
  {
    ...MIKRO,
    members: "execute getResult getResultList",
    does: "finishes",
    harm: "a query that has run refuses to be changed",
  },
  { ...MIKRO, members: "clone", does: "clones" },
  { ...MIKRO, members: "*", does: "changes" },

  { ...OBJECTION, lazy: "await" },
  { ...OBJECTION, members: "then catch execute", does: "runs", harm: STILL_FILTERED },
  { ...OBJECTION, members: "clone emptyInstance", does: "clones" },
  { ...OBJECTION, members: "clear clearWhere", does: "resets" },
  { ...OBJECTION, members: "limit offset", ...PAGES },
  { ...OBJECTION, members: "*", does: "changes", clause: "query" },

  { ...SUPABASE, lazy: "await" },
  { ...SUPABASE, members: "then", does: "runs", harm: STILL_FILTERED },
  {
    ...SUPABASE,
    type: "PostgrestBuilder PostgrestTransformBuilder",
    members: "limit range throwOnError abortSignal returns overrideTypes",
    ...PAGES,
  },
  { ...SUPABASE, members: "*", does: "changes", clause: "query" },

  { package: "@prisma/client", majors: "4+", type: "PrismaPromise", lazy: "await" },

  { ...POSTGRES, lazy: "await" },
  { ...POSTGRES, members: "execute", does: "reads", lazy: false },
  { ...POSTGRES, members: "*", does: "changes" },
];
