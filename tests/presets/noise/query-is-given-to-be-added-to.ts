// A helper that is given a query, and is declared to give it back, adds to it on purpose.
import type { Knex } from "knex";

export class Grouping {
  constructor(private readonly query: Knex.QueryBuilder) {}

  byColumn(column: string): Knex.QueryBuilder {
    return this.query.groupBy(column);
  }
}

export class Books {
  constructor(private readonly table: Knex.QueryBuilder) {}

  byIsbn(isbn: string): Promise<unknown> {
    return this.table.where({ isbn }); // report
  }
}

export class Shops {
  private readonly table: Knex.QueryBuilder;
  constructor(knex: Knex) {
    this.table = knex("shops");
  }

  byTown(town: string): Knex.QueryBuilder {
    return this.table.where({ town }); // report
  }
}
