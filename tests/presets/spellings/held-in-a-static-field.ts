// A builder in a static field gets one report, as one in an instance's field does.
class BatchBuilder {
  private rows: string[] = [];
  row(text: string): this { this.rows.push(text); return this; }
  build() { return { rows: this.rows }; }
}
export class Exporter {
  private static readonly builder = new BatchBuilder();
  static batchOf(text: string) {
    Exporter.builder.row(text); // report
    return Exporter.builder.build();
  }
}
