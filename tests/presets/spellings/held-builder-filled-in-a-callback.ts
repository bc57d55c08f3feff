// A service keeps one builder in a field, and piles up each caller's list in it.
class ReportBuilder {
  private rows: string[] = [];
  add(row: string) { this.rows.push(row); return this; }
  build() { return { rows: this.rows }; }
}
export class WithForEach {
  private readonly builder = new ReportBuilder();
  report(rows: string[]) {
    rows.forEach((row) => this.builder.add(row)); // report +1
    return this.builder.build();
  }
}
