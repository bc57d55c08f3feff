// Edits that would compile badly or change what runs, and what takes their place.
import { describe, expect, it } from "vitest";
import { applyEdit, lint, ruleSetup } from "../support/lint.js";
import { compileErrors, createProgram } from "../support/program.js";
import { RULE } from "./harness.js";

const SMALL = { lib: ["es2023"], types: [] };
const reportsOf = (rule, code, { compilerOptions, ...setup } = {}) =>
  lint(code, ruleSetup(rule, { ...setup, compilerOptions: { ...SMALL, ...compilerOptions } }));

function withBuilder(code, options, setup) {
  const [{ fix }] = reportsOf(RULE, code, { ...setup, options });
  return applyEdit(code, fix);
}

const LIST = "readonly host: string, readonly port = 80, readonly tries = 1, readonly delay = 0";
const serverWith = (last) => `export class Server {\n  constructor(${LIST}, ${last}) {}\n}\n`;
const SERVER = serverWith("readonly label?: string");

describe("a call", () => {
  const call = `import { Server } from "./server.js";\nnew Server("a", undefined, 3);\n`;
  const mocking = (path) => ({
    "server.ts": withBuilder(SERVER),
    "a.test.ts": `import "./subject.js";\ndeclare const vi: any;\nvi.mock("${path}");`,
  });

  it.each(["./server.js", "./server", "@/server"])("is not moved if a test mocks %s", (path) => {
    const [{ fix, suggestions }] = reportsOf("prefer-builder", call, { files: mocking(path) });
    expect(fix).toBeUndefined();
    expect(suggestions[0].desc).toContain("a test mocks the module");
  });

  it("is moved if a test mocks another module", () => {
    const [{ fix }] = reportsOf("prefer-builder", call, { files: mocking("./other/server.js") });
    expect(fix.text).toContain("Server.builder(");
  });

  it("of an inherited factory that reads `this` is not sent to the base's builder", () => {
    const base = withBuilder(`export class Note {
  static topic = "base";
  constructor(readonly all: unknown[]) {}
  static create(id: string, by?: string, why?: string, trace?: string, tenant?: string): Note {
    return new this([this.topic, id, by, why, trace, tenant]);
  }
}\n`);
    const callOn = (name) =>
      reportsOf(
        "prefer-builder",
        `${base}class Order extends Note {}\n${name}.create("1", undefined, "paid");\n`,
      );
    expect(callOn("Note")).toHaveLength(1);
    expect(callOn("Order")).toEqual([]);
  });

  it("marks the comment of an argument that it leaves out", () => {
    const use = `new Server(\n  "a",\n  undefined, // port\n  3, // tries\n);\n`;
    const [{ fix }] = reportsOf("prefer-builder", withBuilder(SERVER) + use);
    expect(fix.text).toBe(
      'Server.builder("a")\n  /* not set */ // port\n  .tries(3) // tries\n  .build()',
    );
  });

  it("is not moved to a checked builder with a field that may be unset", () => {
    const use = `class Form {\n  host!: string;\n  send() { return new Server(this.host, undefined, 3); }\n}\n`;
    const code = withBuilder(SERVER, { style: "checked" }) + use;
    const [{ fix, suggestions }] = reportsOf("prefer-builder", code);
    expect(fix).toBeUndefined();
    expect(suggestions).toHaveLength(1);
  });

  it("is not moved to a checked builder with a value that only `!` vouches for", () => {
    const code = withBuilder(
      "export class Db {\n  constructor(a: string, b: string, c: string, d: string, e: string) {}\n}\n",
      { style: "checked" },
    );
    const use = `declare const env: { c?: string };\nnew Db("a", "b", env.c!, "d", "e");\n`;
    const [{ fix, message }] = reportsOf("prefer-builder", code + use);
    expect(fix).toBeUndefined();
    expect(message).toContain("the build would refuse");
  });

  it("is not moved where an inner type parameter hides its type argument", () => {
    const code = withBuilder(serverWith("readonly data?: T").replace("Server", "Server<T>"));
    const use = `export const outer = <T>(row: T) => <T>(_: T) => new Server("a", undefined, 1, 2, row);\n`;
    const [{ fix, message }] = reportsOf("prefer-builder", code + use);
    expect(fix).toBeUndefined();
    expect(message).toContain("type arguments cannot be written");
  });
});

describe("a stale builder", () => {
  it("loses the import of a type that only it still named", () => {
    const files = { "level.ts": "export type Level = 1 | 2;" };
    const before = `import type { Level } from "./level.js";\n${serverWith("readonly level?: Level")}`;
    const code = withBuilder(before, {}, { files }).replace("level?: Level", "level?: string");
    const [{ fix }] = reportsOf("no-stale-builder", code, { files });
    const mended = { ...files, "subject.ts": applyEdit(code, fix) };
    expect(compileErrors(createProgram(mended, { ...SMALL, noUnusedLocals: true }))).toEqual([]);
  });

  it("keeps an adder that has callers", () => {
    const code = withBuilder(serverWith("readonly tags: string[] = []"))
      .replace("tags: string[] = []", 'tags = ""')
      .concat('Server.builder("a").addTags("b");\n');
    const [{ fix, message }] = reportsOf("no-stale-builder", code);
    expect(fix).toBeUndefined();
    expect(message).toContain("callers still use `addTags()`");
  });

  it("keeps the comments on what is removed", () => {
    const code = withBuilder(SERVER)
      .replace(", readonly label?: string", "")
      .replace("  label(", "  // Ask first.\n  label(")
      .replace("#label: string | undefined;", "$& // Shown in logs.");
    const [{ suggestions }] = reportsOf("no-stale-builder", code);
    const mended = applyEdit(code, suggestions[0].fix);
    expect(mended).toMatch(/^ {2}\/\/ Shown in logs\.$.*^ {2}\/\/ Ask first\.$/ms);
    expect(mended).not.toContain("label");
  });

  it("only suggests an option that a derived type must have too", () => {
    const code = withBuilder(SERVER, { style: "options" })
      .replace("label?: string)", "label?: string, readonly zone?: string)")
      .concat("export type Complete = Required<ServerOptions>;\n");
    const [{ fix, suggestions }] = reportsOf("no-stale-builder", code);
    expect([fix, suggestions.length]).toEqual([undefined, 1]);
  });
});

it("writes no builder into a namespace that has to be erasable", () => {
  const code =
    "export namespace Api {\n  /** @builder */\n  export interface Pool { host: string }\n}\n";
  const [{ fix, message }] = reportsOf(RULE, code, {
    compilerOptions: { erasableSyntaxOnly: true },
  });
  expect(fix).toBeUndefined();
  expect(message).toContain("erasableSyntaxOnly");
});

describe("a value that is missing despite its type", () => {
  const FOUR = "readonly a: string, readonly b: string, readonly c: number, readonly d: boolean";
  const classWith = (last) => `export class Post {\n  constructor(${FOUR}, ${last}) {}\n}\n`;

  it.each(['text?.split(",") as string[]', 'text?.split(",")!'])(
    "is not copied by a builder: %s",
    (tags) => {
      const use = `declare const text: string | undefined;\nnew Post("a", "b", 1, true, ${tags});\n`;
      const code = withBuilder(classWith("readonly tags: string[]")) + use;
      expect(reportsOf("prefer-builder", code).filter(({ fix }) => fix)).toEqual([]);
      const present = code
        .replace("string | undefined;\nnew", "string;\nnew")
        .replace("text?.", "text.");
      expect(reportsOf("prefer-builder", present)[0].fix).toBeDefined();
    },
  );

  it("is not given to a checked builder from a list that was taken apart", () => {
    const code = withBuilder(classWith("readonly e: string"), { style: "checked" });
    const useOf = (list) => `const [name] = ${list};\nnew Post("a", name, 1, true, "e");\n`;
    expect(reportsOf("prefer-builder", code + useOf('"".split(":")'))[0].fix).toBeUndefined();
    expect(reportsOf("prefer-builder", code + useOf('["b"] as const'))[0].fix).toBeDefined();
  });
});

it.each([
  "readonly [number, number]",
  "readonly [string, ...string[]]",
  "readonly [w: number, h?: number]",
])("the builder for a required `%s` compiles", (tuple) => {
  const code = withBuilder(
    `export class Grid {\n  constructor(a: string, b: string, c: number, d: number, size: ${tuple}) {}\n}\n`,
  );
  expect(code).toContain("class GridBuilder");
  expect(compileErrors(createProgram({ "subject.ts": code }, SMALL))).toEqual([]);
});

it("an adder with a comment of its own is removed only by a suggestion", () => {
  const code = withBuilder(serverWith("readonly tags?: string[]")).replace(
    "tags?: string[]",
    "tags?: string",
  );
  expect(reportsOf("no-stale-builder", code)[0].fix).toBeDefined();
  const noted = code.replace(/( +)(\/\*\* Appends.*\n +)?addTags/, "$1// For the importer.\n$&");
  expect(reportsOf("no-stale-builder", noted)[0].fix).toBeUndefined();
});

describe("`toBuilder()`", () => {
  const USER = `/** @builder toBuilder */
export class User {
  constructor(readonly id: string, readonly name: string, readonly age = 1) {}
}\n`;

  it.each([
    'export const draft: Omit<User, "id"> = { name: "Ann", age: 30 };',
    'interface Row extends User {}\nexport const row: Row = { id: "1", name: "Ann", age: 30 };',
    'export const labels: Record<keyof User, string> = { id: "Id", name: "Name", age: "Age" };',
  ])("is no fix beside %s", (use) => {
    const [{ fix, suggestions }] = reportsOf(RULE, USER + use);
    expect(fix).toBeUndefined();
    expect(suggestions).toHaveLength(1);
  });

  it("is a fix beside a patch of the class", () => {
    const [{ fix }] = reportsOf(RULE, `${USER}export const patch: Partial<User> = { age: 30 };`);
    expect(fix.text).toContain("toBuilder()");
  });
});

it("adds no option by a fix where a type that requires them all is derived in two steps", () => {
  const code = `export class Server {
  constructor(readonly host: string, readonly port?: number, readonly retries = 3) {}
  static fromOptions(options: ServerOptions): Server {
    return new Server(options.host, options.port);
  }
}
export interface ServerOptions {
  host: string;
  port?: number | undefined;
}
export const DEFAULTS: Required<Omit<ServerOptions, "host">> = { port: 80 };
`;
  const [{ fix, suggestions }] = reportsOf("no-stale-builder", code);
  expect(fix).toBeUndefined();
  expect(suggestions).toHaveLength(1);
});
