// Promises of a check in other places, a draft that is copied before its cast, and names of other forms.
import { compare } from "bcryptjs";
import type { List } from "immutable";
import type { Knex } from "knex";
import { z } from "zod";

export class Grade {
  private constructor(readonly points: number) {}
  /** @throws {RangeError} If it is too low. */
  static of(points: number) { // report
    return new Grade(points);
  }
}

/** @throws {TypeError} If the name is blank. */
export const makeBadge = (name: string) => ({ name }); // report

/** @throws RangeError if the size is too large. */
export const makeBox = (size: number) => ({ size }); // report

/** @throws {TypeError} If the name is no string. */
export const makeLabel = (name: string) => ({ name: name.trim() });

export const Sku = z.string().min(3).brand<"Sku">();
export const skuOf = (text: string) => text as z.infer<typeof Sku>; // report

interface Cake {
  flavour: string;
}

export class CakeBuilder {
  private readonly draft: Partial<Cake> = {};
  flavour(flavour: string) {
    this.draft.flavour = flavour;
    return this;
  }
  build() {
    return structuredClone(this.draft) as Cake; // report
  }
}

export const logIn = (passwordHash: string, attempt: string) => compare(passwordHash, attempt); // report

declare function grid(rows: number, cols: number): void;
export const table = (rows: number, columns: number) => grid(columns, rows); // report

declare function at(row: number, column: number): void;
export function mark(isTurned: boolean, row: number, column: number) {
  if (isTurned) {
    at(row, column);
    return;
  }
  at(column, row);
}

export function append(list: List<number>) {
  list.push(1); // report
  return list;
}

function fill(list: List<number>) {
  list.push(1);
}

export const filled = (list: List<number>) => list.withMutations(fill);

declare const knex: Knex;
const cows = knex("cows");

export function cow(id: number) {
  const query = cows.where({ id }); // report
  return query;
}
