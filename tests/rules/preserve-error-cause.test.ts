import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const source = (body) => `import { err, type Result } from "neverthrow";
class Wrapped extends Error {}
class Bare extends Error { constructor(message: string) { super(message); } }
class Retry extends Error { constructor(options: { after: number; cause?: unknown }) { super("", options); } }
export function run(r: Result<string, Error>) {
  ${body}
}`;
const run = (body) => checkRule("preserve-error-cause", source(body));

it("underlines the class of the new error", () => {
  const { messages } = run('return r.mapErr(() => new Wrapped("no"));');
  expect(messages).toMatchObject([{ line: 6, column: 29, endLine: 6, endColumn: 36 }]);
});

it.each([
  [
    'return r.mapErr(() => new Wrapped("no"));',
    'return r.mapErr((cause) => new Wrapped("no", { cause }));',
  ],
  [
    "return r.mapErr((e) => new Wrapped(e.message));",
    "return r.mapErr((e) => new Wrapped(e.message, { cause: e }));",
  ],
  [
    "return r.mapErr(() => new Retry({ after: 1 }));",
    "return r.mapErr((cause) => new Retry({ after: 1, cause }));",
  ],
  [
    'if (r.isErr()) return err(new Wrapped("no"));',
    'if (r.isErr()) return err(new Wrapped("no", { cause: r.error }));',
  ],
  [
    'try { return r; } catch { return err(new Wrapped("no")); }',
    'try { return r; } catch (cause) { return err(new Wrapped("no", { cause })); }',
  ],
])("suggests the cause in: %s", (before, after) => {
  expect(run(before).suggestions).toEqual([source(after)]);
});

it("suggests nothing for a constructor that takes no cause", () => {
  const { messages, suggestions } = run('return r.mapErr(() => new Bare("no"));');
  expect(messages).toHaveLength(1);
  expect(suggestions).toEqual([]);
});
