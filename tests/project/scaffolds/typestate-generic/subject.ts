// options: { "style": "typestate", "setterPrefix": "with" }
export class Table<Row extends object> {
  readonly rows: Row[];
  readonly fields: unknown[];

  constructor(rows: Row[], key: keyof Row, title: string = "", span?: [number, number], ...notes: string[]) {
    this.rows = rows;
    this.fields = [key, title, span, notes];
  }
}
