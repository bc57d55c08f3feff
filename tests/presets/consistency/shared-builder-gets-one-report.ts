// A module's builder is filled in a loop and built at each call: one fault, one report.
class CsvBuilder {
  private rows: string[] = [];
  add(row: string) { this.rows.push(row); return this; }
  build() { return this.rows.join("\n"); }
}
const shared = new CsvBuilder();
export function toCsv(rows: string[]) {
  for (const row of rows) shared.add(row); // report +1
  return shared.build();
}
