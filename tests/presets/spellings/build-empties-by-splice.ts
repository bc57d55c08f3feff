// A `build()` that empties its list with `splice(0)` leaves nothing for the next call.
class BatchBuilder {
  private rows: string[] = [];
  row(text: string): this { this.rows.push(text); return this; }
  build() { return { rows: this.rows.splice(0) }; }
}
export class Exporter {
  private readonly builder = new BatchBuilder();
  batchOf(text: string) {
    return this.builder.row(text).build();
  }
}
