// A factory holds one query for all the calls of its methods.
import type { Knex } from "knex";
declare const knex: Knex;
export class Books {
  private books = knex("books");
  byIsbn(isbn: string) { return this.books.where({ isbn }); } // report
}
export function createBooks() {
  const books = knex("books");
  return { byIsbn: (isbn: string) => books.where({ isbn }) }; // report
}
