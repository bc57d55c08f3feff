import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const YOUNG_GENERATION = "--max-semi-space-size=64";

export default defineConfig(({ mode }) => ({
  test: {
    // The version matrix is slow, so it has a script of its own.
    exclude: ["**/node_modules/**", "tests/{cases,presets}/**"],
    include: [mode === "versions" ? "tests/hosts/versions.matrix.ts" : "tests/**/*.test.ts"],
    globalSetup: "tests/support/scratch.ts",
    // Test files then share the parsed library declarations, which cost more than the tests.
    isolate: false,
    // The default leaves a core free, which on a small machine is half of them.
    maxWorkers: "100%",
    // The compiler makes many short-lived objects, which a larger young generation collects for less.
    execArgv: [YOUNG_GENERATION],
    env: { NODE_OPTIONS: `${YOUNG_GENERATION} ${process.env.NODE_OPTIONS ?? ""}` },
    maxConcurrency: availableParallelism(),
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
