// Generated files that each stretch one loop or recursion of the analysis.
import { LIBRARY, times } from "./shapes.mjs";

export const list = (count, item, separator = ", ") =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);

/** One mistake at the end shows that the rules got through the file. */
export const shape = (size, source) => ({
  size,
  generate: (n) => ({
    "main.ts": `${LIBRARY}\ndeclare function flag(n: number): boolean;\n${source(n)}\nload(0);`,
  }),
});

export const inFunction = (size, body) =>
  shape(
    size,
    (n) =>
      `export async function run(mode: number, source: string, target: string) {\n${body(n)}\n}`,
  );

export const faults = (n) =>
  times(n, (i) => `export class Fault${i} extends Error { readonly kind = "fault${i}"; }`);

const withBuilder = (name) => `
export class ${name} {
  constructor(readonly host: string, readonly port = 80, readonly retries?: number) {}
  static builder(host: string) { return new ${name}Builder(host); }
}
export class ${name}Builder {
  #retries: number | undefined;
  constructor(private readonly host: string) {}
  retries(retries: number): this { this.#retries = retries; return this; }
  build(): ${name} { return new ${name}(this.host, undefined, this.#retries); }
}
export const some${name} = new ${name}("a", undefined, 3);`;

export const NARROW_SHAPES = {
  "nested-rethrows": inFunction(
    10,
    (n) =>
      `${"try {".repeat(n)} throw new Missing(); ${times(n, (i) => `} catch (error) { if (flag(${i})) throw error; throw error; }`)}`,
  ),
  "nested-finally": inFunction(
    10,
    (n) =>
      `const outcome = load(1); ${"try {".repeat(n)} if (flag(0)) return; ${times(n, (i) => `} finally { if (flag(${i})) copy(source, target); }`)} if (mode) return outcome;`,
  ),
  // Longer chains than these overflow the stack, or are too large for the compiler's own analysis.
  "inferred-returns": shape(
    30,
    (n) =>
      `class Job { run() { return load(1); } }\nfunction job0() { return new Job(); }\n${times(n, (i) => `function job${i + 1}() { return job${i}(); }`)}\njob${n}().run();`,
  ),
  "promise-aliases": shape(
    200,
    (n) =>
      `/** @throws {Missing} */\ndeclare function later(): Promise<void>;\nexport async function run() { const p0 = later();\n${times(n, (i) => `const p${i + 1} = p${i};`)}\nawait p${n}; }`,
  ),
  "outcome-aliases": inFunction(
    50,
    (n) => `const r0 = load(1);\n${times(n, (i) => `const r${i + 1} = r${i};`)}\nreturn r${n}.ok;`,
  ),
  "constant-object": shape(
    300,
    (n) =>
      `export const PORTS = { ${list(n, (i) => `p${i}: ${i + 1}`)} } as const;\n${times(n, (i) => `new Port(PORTS.p${i});`)}`,
  ),
  "private-constant-object": shape(
    300,
    (n) =>
      `const PORTS = { ${list(n, (i) => `p${i}: ${i + 1}`)} };\n${times(n, (i) => `new Port(PORTS.p${i});`)}`,
  ),
  "joined-tests": inFunction(
    40,
    (n) =>
      `${times(n, (i) => `const r${i} = load(${i});`)}\nif (${list(n, (i) => `r${i}.ok`, " && ")}) flag(1);`,
  ),
  "early-exits": inFunction(100, (n) =>
    times(
      n,
      (i) => `const r${i} = load(${i}); if (!r${i}.ok) throw new Denied(); new Port(${70000 + i});`,
    ),
  ),
  "reassigned-outcome": inFunction(
    40,
    (n) =>
      `let r = load(0);\n${times(n, (i) => `if (flag(${i}) && r.ok) r = load(${i});`)}\nreturn r;`,
  ),
  "helper-ring": shape(30, (n) =>
    times(
      n,
      (i) =>
        `export function fill${i}(b: RequestBuilder): void { b.header("a"); fill${(i + 1) % n}(b); fill${(i * 7 + 3) % n}(b); }`,
    ),
  ),
  "guard-ring": shape(30, (n) =>
    times(
      n,
      (i) =>
        `export function check${i}(v: number): void { if (v < ${i}) throw new RangeError("v"); check${(i + 1) % n}(v); check${(i * 7 + 3) % n}(v); }\nexport class Checked${i} { constructor(readonly v: number) { check${i}(v); } }`,
    ),
  ),
  "conditional-builds": inFunction(
    30,
    (n) =>
      `const b = new RequestBuilder();\n${times(n, (i) => `if (flag(${i})) b.url("a"); if (mode === ${i}) return b.build();`)}`,
  ),
  "repeated-builds": inFunction(
    100,
    (n) =>
      `const b = new RequestBuilder().url("a");\n${times(n, (i) => `b.url("${i}"); send(b.build());`)}`,
  ),
  "else-ifs": inFunction(
    40,
    (n) =>
      `const b = new RequestBuilder().url("a");\n${list(n, (i) => `if (mode === ${i}) { const r = load(${i}); if (flag(1)) flag(+r.ok); send(b.build()); }`, " else ")}\nb.header("x");`,
  ),
  "swapped-calls": inFunction(300, (n) => times(n, () => "copy(target, source);")),
  "constructor-effects": shape(
    500,
    (n) =>
      `export class Filler { constructor(list: number[]) { ${times(n, (i) => `list.push(${i});`)} } }`,
  ),
  "catch-ladder": shape(
    50,
    (n) =>
      `${faults(n)}\n/** @throws {${list(n, (i) => `Fault${i}`, "|")}} */\ndeclare function go(): void;\nexport function run() { try { go(); } catch (error) { ${times(n - 1, (i) => `if (error instanceof Fault${i}) return ${i};`)} throw error; } }`,
  ),
  "many-throws": shape(
    100,
    (n) =>
      `${faults(n)}\nexport function run() { ${times(n, (i) => `if (flag(${i})) throw new Fault${i}();`)} }`,
  ),
  "lost-causes": inFunction(100, (n) =>
    times(
      n,
      (i) => `try { flag(${i}); } catch (error) { if (flag(0)) throw new Busy(String(error)); }`,
    ),
  ),
  "one-outcome-many-guards": inFunction(
    60,
    (n) =>
      `const r = load(0);\n${times(n, (i) => `if (flag(${i})) { if (!r.ok) throw new Busy(r.error.message); }`)}\nreturn r;`,
  ),
  "one-outcome-many-reads": inFunction(
    80,
    (n) =>
      `const r = load(0);\n${times(n, (i) => `if (flag(${i}) && r.ok) flag(r.value);`)}\nreturn r;`,
  ),
  "one-catch-many-errors": inFunction(
    60,
    (n) =>
      `try { flag(0); } catch (error) {\n${times(n, (i) => `if (mode === ${i}) throw new Busy(String(error));`)}\n}`,
  ),
  "many-brands": shape(40, (n) =>
    times(
      n,
      (i) =>
        `export type Id${i} = string & { readonly __brand: "Id${i}" };\nexport function toId${i}(text: string): Id${i} { if (!text) throw new RangeError("id"); return text as Id${i}; }\nexport const read${i} = (text: string) => JSON.parse(text) as Id${i};`,
    ),
  ),
  "classes-with-builders": shape(50, (n) => times(n, (i) => withBuilder(`Server${i}`))),
  "long-constructors": shape(50, (n) =>
    times(
      n,
      (i) =>
        `export class Long${i} { constructor(a: string, b: string, c?: string, d?: string, e?: string) {} }`,
    ),
  ),
  "many-factories": shape(
    30,
    (n) =>
      `export class Size { constructor(readonly v: number, readonly w = 0) {}\n${times(n, (i) => `static from${i}(v: number) { if (v < ${i}) throw new RangeError("v"); return new Size(v); }`)} }\n${times(n, (i) => `new Size(${i});`)}`,
  ),
  "many-setters": shape(
    30,
    (n) =>
      `export class WideBuilder {\n${times(n, (i) => `private f${i}?: number; set${i}(v: number) { this.f${i} = v; return this; }`)}\nbuild() { ${times(n, (i) => `if (this.f${i} === undefined) throw new TypeError("f");`)} return { ${list(n, (i) => `f${i}: this.f${i}`)} }; } }\nnew WideBuilder()${times(n - 1, (i) => `.set${i}(1)`)}.build();`,
  ),
  "many-fields": shape(
    30,
    (n) =>
      `export class Wide {\n${times(n, (i) => `private f${i}: number; setF${i}(v: number) { if (v < 0) throw new RangeError("v"); this.f${i} = v; }`)}\nconstructor(given: { ${list(n, (i) => `f${i}: number`)} }) { ${times(n, (i) => `this.f${i} = given.f${i};`)} } }`,
  ),
  "deep-inheritance": shape(
    20,
    (n) =>
      `class Level0 { constructor(readonly v: number) { if (v < 0) throw new RangeError("v"); } }\n${times(n, (i) => `export class Level${i + 1} extends Level${i} { constructor(v: number) { super(v); } run${i}(): void {} }`)}`,
  ),
  "constant-chain": shape(
    200,
    (n) =>
      `class Size { constructor(readonly v: number) { if (v < 0) throw new RangeError("v"); } }\nconst c0 = -1;\n${times(n, (i) => `const c${i + 1} = c${i}; new Size(c${i + 1});`)}`,
  ),
  "many-stand-ins": shape(
    200,
    (n) =>
      `class Size { constructor(readonly v: number) { if (v < 0) throw new RangeError("v"); } }\nexport const sizes = (v: number): Size[] => [${list(n, () => "{ v }")}];`,
  ),
  "symmetric-callee": shape(
    200,
    (n) =>
      `function span(start: number, stop: number) { ${times(n, () => "flag(Math.min(start, stop));")} }\nexport function run(start: number, stop: number) { ${times(n, () => "span(stop, start);")} }`,
  ),
  "many-casts": shape(
    100,
    (n) =>
      `type Id = string & { readonly __brand: "Id" };\nexport function toId(text: string): Id { if (!text.length) throw new RangeError("id"); return text as Id; }\nexport function run(${list(n, (i) => `t${i}: string`)}) { ${times(n, (i) => `flag((t${i} as Id).length);`)} }`,
  ),
};
