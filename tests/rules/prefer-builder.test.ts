import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const JOB = `
export class Job {
  constructor(readonly name: string, readonly retries = 3, readonly queue?: string, readonly tags?: string[]) {}
  static builder(name: string) { return new JobBuilder(name); }
}
export class JobBuilder {
  #retries: number | undefined;
  #queue: string | undefined;
  #tags: string[] | undefined;
  constructor(private readonly name: string) {}
  retries(retries: number | undefined) { this.#retries = retries; return this; }
  queue(queue: string | undefined) { this.#queue = queue; return this; }
  tags(tags: string[] | undefined) { this.#tags = tags; return this; }
  build() { return new Job(this.name, this.#retries, this.#queue, this.#tags?.slice()); }
}
`;
const IMPORT = `import { Job } from "./job.js";\n`;
const SKIPS = `new Job("a", undefined, " q ");`;
const run = (code, job = JOB) =>
  checkRule("prefer-builder", IMPORT + code, { files: { "job.ts": job } });

it("underlines the class", () => {
  expect(run(SKIPS).messages).toMatchObject([{ line: 2, column: 5, endColumn: 8 }]);
});

it.each([
  [SKIPS, `Job.builder("a").queue(" q ").build();`],
  [
    `new Job("a", 1, undefined, ["x"]).name;`,
    `Job.builder("a").retries(1).tags(["x"]).build().name;`,
  ],
  [
    `new Job(\n  "a",\n  undefined,\n  "q", // the slow one\n);`,
    `Job.builder("a")\n  .queue("q") // the slow one\n  .build();`,
  ],
])("rewrites %j", (code, fixed) => {
  expect(run(code).output).toBe(IMPORT + fixed);
});

it("only suggests a chain that copies the caller's array", () => {
  const start = `const tags = ["x"];\n`;
  const code = `${start}new Job("a", undefined, "q", tags);`;
  expect(run(code)).toMatchObject({
    output: IMPORT + code,
    suggestions: [`${IMPORT}${start}Job.builder("a").queue("q").tags(tags).build();`],
  });
});

it.each([
  ["has another default", "#retries: number | undefined;", "#retries: number | undefined = 5;"],
  ["converts the value", "this.#queue = queue;", "this.#queue = queue?.trim();"],
  ["does something else too", "build() {", `build() { console.log("built");`],
])("reports without an edit when the builder %s", (_, before, after) => {
  expect(run(SKIPS, JOB.replace(before, after))).toMatchObject({
    messages: [{ messageId: "skips" }],
    output: IMPORT + SKIPS,
    suggestions: [],
  });
});

it("leaves a call that runs before the builder's class is initialised", () => {
  const code = JOB.replace("export class JobBuilder", `${SKIPS}\n$&`);
  expect(checkRule("prefer-builder", code)).toMatchObject({
    messages: [{ messageId: "skips" }],
    output: code,
  });
});
