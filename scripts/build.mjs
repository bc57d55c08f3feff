// Builds dist/: the declarations, and one module with all the code, which loads faster than many.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

// The parser has already loaded these with `require`. An `import` would scan the compiler's 9 MB
// for its exports, and load a second copy of the helpers.
const REQUIRED = /^(typescript|ts-api-utils|@typescript-eslint\/(type-)?utils)$/;

const require = createRequire(import.meta.url);

/** The parser does not load these, and most runs never call them. */
const ON_DEMAND = /^@typescript-eslint\//;

function reexports(name) {
  const loaded = `require(${JSON.stringify(name)})`;
  function valueOf(key, value) {
    if (/^AST_\w+_TYPES$/.test(key)) return JSON.stringify(value);
    return typeof value === "function" && ON_DEMAND.test(name)
      ? `(...args) => ${loaded}.${key}(...args)`
      : `/* @__PURE__ */ (() => ${loaded}.${key})()`;
  }
  return Object.entries(require(name))
    .map(([key, value]) => `export const ${key} = ${valueOf(key, value)};`)
    .join("\n");
}

const requireHostPackages = {
  name: "require-host-packages",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: REQUIRED }, ({ path, namespace }) =>
      namespace === "required" ? { path, external: true } : { path, namespace: "required" },
    );
    onLoad({ filter: REQUIRED, namespace: "required" }, ({ path }) => ({
      contents: reexports(path),
    }));
    // `ts.isIdentifier` then becomes a variable, in place of a getter among thousands.
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^import ts from/m, "import * as ts from"),
      loader: "ts",
    }));
  },
};

const changedAt = (name) => statSync(name, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isUpToDate() {
  const sources = readdirSync("src", { recursive: true }).map((name) => `src/${name}`);
  const inputs = ["src", ...sources, "scripts/build.mjs", "tsconfig.json", "package-lock.json"];
  const builtAt = Math.min(changedAt("dist/index.js"), changedAt("dist/index.d.ts"));
  return inputs.every((name) => changedAt(name) < builtAt);
}

if (process.argv.includes("--if-stale") && isUpToDate()) process.exit(0);

rmSync("dist", { recursive: true, force: true });
const tsc = require.resolve("typescript/bin/tsc");
// `npm run typecheck` does the checking.
const { status } = spawnSync(process.execPath, [tsc, "--emitDeclarationOnly", "--noCheck"], {
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);

await build({
  entryPoints: ["src/index.ts"],
  outfile: "dist/index.js",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  plugins: [requireHostPackages],
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
