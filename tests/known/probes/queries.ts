import { importPackage, requirePackage as load } from "../rows.js";
import { noting, resolving, work } from "../work.js";

const same = (value) => value;

/** A knex whose driver is never loaded. */
function offlineKnex() {
  const db = load("knex")({ client: "pg" });
  db.client.runner = () => ({ run: resolving([]), stream: noting(), pipe: noting() });
  return db;
}
const knex = offlineKnex();

const kysely = load("kysely");
const typed = new kysely.Kysely({
  log: noting(),
  dialect: {
    createAdapter: () => new kysely.PostgresAdapter(),
    createDriver: () => new kysely.DummyDriver(),
    createIntrospector: (db) => new kysely.PostgresIntrospector(db),
    createQueryCompiler: () => new kysely.PostgresQueryCompiler(),
  },
});
const kyselyQuery = (type, make, calls = {}) => ({
  package: "kysely",
  type,
  make,
  state: (query) => query.compile().sql,
  calls,
});

const typeorm = load("typeorm");
const source = new typeorm.DataSource({
  type: "postgres",
  driver: {},
  entities: [
    new typeorm.EntitySchema({
      name: "pet",
      columns: { id: { type: "int", primary: true }, a1: { type: "int" }, a2: { type: "int" } },
    }),
  ],
});
await source.buildMetadatas();
source.createQueryRunner = () => ({
  query: async (_sql, _values, isStructured) =>
    noting(isStructured ? { records: [], raw: [] } : [])(),
  stream: resolving(),
  release: () => undefined,
  broadcaster: { broadcast: () => undefined },
});
const pets = () => source.createQueryBuilder("pet", "pet");

const { sql } = load("drizzle-orm");
function drizzle(dialect, tableOf, runs) {
  const core = load(`drizzle-orm/${dialect}-core`);
  const db = load(`drizzle-orm/${dialect}-proxy`).drizzle(resolving({ rows: [] }));
  const table = core[tableOf]("pet", { name: core.text() });
  const clause = (n) => [sql.raw(`a${n}`)];
  const state = (query) => JSON.stringify(query.toSQL());
  const probe = { package: "drizzle-orm", state, reuse: state };
  return [
    {
      ...probe,
      type: "PgSelectBase",
      make: () => db.select().from(table),
      fill: (query) => query.where(sql`first`),
      calls: {
        "where having orderBy": clause,
        "limit offset": (n) => [n],
        "then catch finally": [same],
        [runs]: [],
      },
    },
    { ...probe, type: "PgDeleteBase", make: () => db.delete(table), calls: { where: clause } },
    { ...probe, type: "PgInsertBase", make: () => db.insert(table).values({ name: "a" }) },
    { ...probe, type: "PgUpdateBase", make: () => db.update(table).set({ name: "a" }) },
  ];
}

const mikro = load("@mikro-orm/knex");
class Platform extends mikro.AbstractSqlPlatform {}
class Connection extends mikro.AbstractSqlConnection {
  createKnex() {
    this.client = knex;
  }
  getDefaultClientUrl = () => "postgresql://server.invalid";
  execute = resolving([]);
}
class Driver extends mikro.AbstractSqlDriver {
  constructor(config) {
    super(config, new Platform(), Connection, []);
  }
}
const orm = mikro.MikroORM.initSync({
  driver: Driver,
  dbName: "pets",
  connect: false,
  entities: [
    new mikro.EntitySchema({ name: "Pet", properties: { id: { type: "number", primary: true } } }),
  ],
});

class Pet extends load("objection").Model {
  static tableName = "pet";
}
Pet.knex(knex);

const { PostgrestClient } = load("@supabase/postgrest-js");
const rest = new PostgrestClient("http://server.invalid", {
  fetch: async () => noting(new Response("[]"))(),
});

// What `prisma generate` would write, for a schema with no models.
const PrismaClient = load("@prisma/client/runtime/client").getPrismaClient({
  runtimeDataModel: { models: {}, enums: {}, types: {} },
  generator: { config: { engineType: "client" }, previewFeatures: [] },
  relativeEnvPaths: {},
  relativePath: "",
  dirname: "",
  datasourceNames: ["db"],
  inlineDatasources: { db: { url: { value: "postgresql://server.invalid" } } },
  activeProvider: "postgresql",
  compilerWasm: {},
});
const prisma = new PrismaClient({
  adapter: { provider: "postgres", adapterName: "none" },
}).$extends({
  query: { $allOperations: resolving(0) },
});

const { default: postgres } = await importPackage("postgres");
const socket = () => new Promise(() => work.push("connection"));

export default [
  {
    package: "knex",
    type: "QueryBuilder",
    make: () => knex("pet"),
    state: String,
    fill: (query) => query.where("first", 1),
    reuse: (query) => query.where("other", 2).toQuery(),
    calls: {
      "then catch finally stream pipe asCallback": [same],
      "clone clearWhere": [],
      clear: ["where"],
      "where whereNot": ["a", 1],
      "orderBy select groupBy": ["a"],
      "limit offset": (n) => [n],
    },
  },
  {
    package: "knex",
    type: "Transaction",
    calls: { "commit rollback": [] },
    shows: {
      async lazy(member) {
        const db = load("knex")({ client: "pg" });
        const statements = [];
        const transaction = await db.transactionProvider({
          connection: { query: ({ text }, done) => done(null, { rows: statements.push(text) }) },
        })();
        transaction[member]();
        await transaction.executionPromise;
        return !statements.at(-1).toLowerCase().startsWith(member);
      },
    },
  },
  {
    package: "knex",
    type: "SchemaBuilder",
    make: () => knex.schema,
    state: String,
    calls: { dropTable: ["pet"] },
  },
  {
    package: "knex",
    type: "Raw",
    make: () => knex.raw("vacuum"),
    state: String,
    calls: { wrap: ["(", ")"] },
  },
  {
    package: "knex",
    type: "Knex",
    make: () => ({ schema: () => knex.schema.dropTable("pet") }),
    calls: { schema: [] },
  },

  kyselyQuery("SelectQueryBuilder", () => typed.selectFrom("pet").selectAll(), {
    where: ["a", "=", 1],
    limit: [1],
    $call: [same],
  }),
  kyselyQuery("InsertQueryBuilder", () => typed.insertInto("pet").values({ a: 1 })),
  kyselyQuery("UpdateQueryBuilder", () => typed.updateTable("pet").set({ a: 1 })),
  kyselyQuery("DeleteQueryBuilder", () => typed.deleteFrom("pet"), { where: ["a", "=", 1] }),
  kyselyQuery("DropTableBuilder", () => typed.schema.dropTable("pet"), { ifExists: [] }),
  {
    ...kyselyQuery("RawBuilder", () => kysely.sql`vacuum`),
    runners: { "execute(db)": (raw) => raw.execute(typed) },
  },

  {
    package: "typeorm",
    type: "SelectQueryBuilder",
    make: pets,
    state: (query) => JSON.stringify(query.getQueryAndParameters()),
    fill: (query) => query.where("first"),
    reuse: (query) => query.andWhere("other").getQuery(),
    calls: {
      "where andWhere orWhere having andHaving orHaving orderBy groupBy select addOrderBy": (n) => [
        `a${n}`,
      ],
      "whereInIds andWhereInIds limit": (n) => [n],
      "getOne getMany getRawMany getCount getExists execute stream": [],
      "clone createQueryBuilder subQuery insert update delete softDelete restore": [],
      relation: ["owner"],
    },
  },
  {
    package: "typeorm",
    type: "UpdateQueryBuilder",
    make: () => pets().update(),
    state: (query) => query.getQueryAndParameters()[0],
    fill: (query) => query.set({ a1: 1 }),
    calls: { set: (n) => [{ [`a${n}`]: n }] },
  },

  ...drizzle("pg", "pgTable", "execute"),
  ...drizzle("mysql", "mysqlTable", "execute"),
  ...drizzle("sqlite", "sqliteTable", "run all get values"),

  {
    package: "@mikro-orm/knex",
    type: "QueryBuilder",
    make: () => orm.em.fork().createQueryBuilder("Pet"),
    state: (query) => query.clone().getFormattedQuery(),
    reuse: (query) => query.andWhere({ id: 9 }).getFormattedQuery(),
    calls: {
      "where andWhere orWhere": (n) => [{ id: n }],
      "execute getResult getResultList clone": [],
      limit: [1],
    },
  },
  {
    package: "objection",
    type: "QueryBuilder",
    make: () => Pet.query(),
    state: (query) => query.toKnexQuery().toQuery(),
    fill: (query) => query.where("first", 1),
    reuse: (query) => query.where("other", 2).toKnexQuery().toQuery(),
    calls: {
      "then catch": [same],
      "execute clone emptyInstance clearWhere": [],
      clear: ["where"],
      "limit offset": (n) => [n],
      where: ["a", 1],
    },
  },
  {
    package: "@supabase/postgrest-js",
    type: "PostgrestBuilder",
    make: () => rest.from("pet").select(),
    state: (query) => query.url.href,
    fill: (query) => query.eq("first", 1),
    reuse: (query) => query.eq("other", 2).url.href,
    calls: { then: [same], "eq gt": ["a", 1], limit: (n) => [n], range: (n) => [n, 9] },
  },
  { package: "@prisma/client", type: "PrismaPromise", make: () => prisma.$executeRaw`vacuum` },
  {
    package: "postgres",
    type: "PendingQuery",
    make: () => postgres({ socket, host: "server.invalid", connect_timeout: 0 })`vacuum`,
    state: (query) => [query.options.simple, query.isRaw],
    calls: { "execute simple values": [] },
  },
];
