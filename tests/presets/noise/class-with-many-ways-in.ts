// A value with several factories and a getter that throws is no result. Nor is a decision with a reason.
export class Key<Data> {
  private constructor(private readonly data: Data, private readonly label?: string) {}
  static fromUnknown(json: unknown) { return new Key(json); }
  static fromText(text: string) { return new Key(text); }
  static fromData<Data>(data: Data) { return new Key(data); }
  get id() {
    if (!this.label) throw new Error("no label");
    return this.label + String(this.data);
  }
}
declare function prune(): { shouldRetry: true } | { shouldRetry: false; reason: "changed" };
declare function save(): { saved: true } | { saved: false; reason: "full" };
declare function readKey(): Key<string>;

export function run() {
  readKey();
  prune();
  save(); // report
}
