// options: { "style": "checked", "setterPrefix": "set" }
export class Entry<Value> {
  readonly fields: unknown[];

  constructor(value: Value, flag: boolean, parent: string | null, note: string | undefined, path: string[] | null) {
    this.fields = [value, flag, parent, note, path];
  }
}
