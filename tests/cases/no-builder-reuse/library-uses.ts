import { createHash, createHmac } from "node:crypto";
import { StrictBuilder } from "builder-pattern";
import { Factory } from "fishery";
import { Builder as Flat } from "flatbuffers";
import type { Knex } from "knex";
import type { TransactionBuilder } from "@stellar/stellar-base";
import { DocumentBuilder } from "@nestjs/swagger";
export function strictBuilder() { const b = StrictBuilder<{ id: number }>().id(1); b.build();
  b.id(2); // report
}
class Users extends Factory<{ id: number }> { admin() { return this.params({ id: 0 }); } }
export function fisherySubclass(f: Users) { return [f.build(), f.admin().build(), f.buildList(2)]; }
export function readsFlatOutput() { const b = new Flat(); b.finish(b.createString("a")); return [b.asUint8Array(), b.dataBuffer(), b.offset()]; }
export async function knexLogsThenRuns(sql: Knex) { const q = sql("a").where("b", 1); console.log(q.toSQL().sql, q.toString()); return await q; }
export async function knexCountThenPage(sql: Knex) { const q = sql("a").where("b", 1); const total = await q.clone().count(); return [total, await q.limit(10)]; }
export async function knexCountWithoutClone(sql: Knex) { const q = sql("a").where("b", 1); const total = await q.count();
  return [total, await q.limit(10)]; // report
}
export async function knexInstance(sql: Knex) { await sql.select("a").from("b"); await sql.select("c").from("d"); await sql("a").insert({}); await sql("a").del(); }
export async function knexTransaction(trx: Knex.Transaction) { await trx.insert({}).into("a"); await trx.insert({}).into("b"); }
export async function knexSchema(sql: Knex) { await sql.schema.dropTable("a"); await sql.schema.dropTable("b"); }
export async function knexPages(sql: Knex) { const q = sql("a"); for (let i = 0; i < 3; i++) await q.clone().offset(i); }
export async function knexFirst(sql: Knex) { const q = sql("a"); await q.where("id", 1).first();
  await q.where("id", 2).first(); // report
}
export function hmacTwice() { const h = createHmac("sha1", "k"); h.digest();
  return h.digest(); // report
}
const sharedHash = createHash("md5");
export function moduleLevelHash(s: string) {
  return sharedHash.update(s).digest("hex"); // report
}
export function hashOfStream(s: NodeJS.ReadableStream) { const h = createHash("md5"); return new Promise((done) => { s.on("data", (d) => h.update(d)); s.on("end", () => done(h.digest("hex"))); }); }
export function stellarTimeout(b: TransactionBuilder) { b.build();
  b.setTimeout(1); // report
}
export function swaggerVersions(vs: string[]) { const b = new DocumentBuilder();
  return vs.map((v) => b.setVersion(v).build()); // report
}
