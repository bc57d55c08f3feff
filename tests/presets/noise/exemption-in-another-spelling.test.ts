// An assertion that is imported by name, and a deep copy of a literal that has a name.
import { equal } from "node:assert";
import type { Result } from "neverthrow";

declare function it(name: string, test: () => void): void;
declare function save(key: string): Result<void, Error>;
declare const saved: string[];

it("saves", () => {
  save("a");
  equal(saved.length, 1);
});

it("asserts nothing after it", () => {
  equal(saved.length, 0);
  save("a"); // report
});

class MenuBuilder {
  readonly #items: string[] = [];
  item(name: string) {
    this.#items.push(name);
    return this;
  }
  build() {
    const menu = { items: this.#items };
    return structuredClone(menu);
  }
}

it("keeps the first menu", () => {
  const base = new MenuBuilder().item("a");
  const first = base.build();
  equal(base.item("b").build().items.length, first.items.length + 1);
});
