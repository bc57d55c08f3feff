// A `let` that gets its one value in a later statement is the constant that it could have been.
import { Either } from "effect";
import type { Knex } from "knex";
import type { Result } from "neverthrow";

class MailBuilder {
  #to: string[] = [];
  to(address: string) { this.#to.push(address); return this; }
  build() { return { to: this.#to }; }
}
export function neverBuilt() {
  let mail;
  mail = new MailBuilder().to("a"); // report: never built
}
export function twoNames() {
  let mail;
  mail = new MailBuilder();
  const same = mail.to("a");
  return [same.build(), mail.to("b").build()]; // report: already built
}

export async function forked(db: Knex) {
  const open = db("tickets").where("open", true);
  let urgent;
  urgent = open.where("urgent", true); // report: the same query
  return [await open, await urgent];
}
export async function forEachId(db: Knex, ids: string[]) {
  let users;
  users = db("users");
  await Promise.all(ids.map((id) => users.where({ id }).update({ seen: true }))); // report
}

declare function draft(): Either.Either<string, "empty">;
declare function publish(text: string): Either.Either<void, "offline">;
export function nested() {
  let sent;
  sent = Either.map(draft(), (text) => publish(text)); // report: inside another
  return Either.isLeft(sent);
}

declare function sync(): Result<void, Error>;
function syncOrThrow() {
  let synced;
  synced = sync();
  if (synced.isErr()) throw synced.error;
  return synced;
}
export function dealtWith() {
  syncOrThrow();
}
