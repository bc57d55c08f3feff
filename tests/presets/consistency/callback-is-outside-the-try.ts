// A `try` around a callback's declaration catches nothing that the callback does later.
import type { Result } from "ts-results-es";

declare function load(): Result<string, Error>;
declare function onClick(handler: () => void): void;

class TagBuilder {
  private label = "";
  name(label: string) { if (!label) throw new Error("blank"); this.label = label; return this; }
  build() { return { label: this.label }; }
}

export function wire(label: string) {
  try {
    new TagBuilder().name(label);
    onClick(() => {
      new TagBuilder().name(label); // report
      console.log(load().unwrap()); // report
    });
  } catch {
    console.log("not wired");
  }
}
