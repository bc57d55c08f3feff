// A setter stores what a helper has checked and trimmed, and the constructor writes the field directly.
function nonBlank(text: string): string {
  if (!text.trim()) throw new Error("must not be blank");
  return text.trim();
}

export class Topic {
  private _title: string;
  constructor(title: string) { // report
    this._title = title;
  }
  set title(title: string) {
    this._title = nonBlank(title);
  }
}
