// One mutable query is given a clause for each element, and all are run afterwards.
import type { Knex } from "knex";

export async function mapped(db: Knex, ids: number[]) {
  const users = db("user");
  await Promise.all(ids.map((id) => users.where({ id }).update({ seen: true }))); // report: every element
}

export async function pushed(db: Knex, ids: number[]) {
  const users = db("user");
  const deletions = [];
  for (const id of ids) deletions.push(users.where({ id }).del()); // report: every element
  await Promise.all(deletions);
}

export async function cloned(db: Knex, ids: number[]) {
  const users = db("user");
  await Promise.all(ids.map((id) => users.clone().where({ id }).del()));
}

export async function madeForEach(db: Knex, ids: number[]) {
  await Promise.all(
    ids.map((id) => {
      const users = db("user");
      return users.where({ id }).del();
    }),
  );
}

export function onlyAddedTo(db: Knex, ids: number[]) {
  const users = db("user");
  ids.map((id) => users.orWhere({ id }));
  return users;
}
