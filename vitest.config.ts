import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Test files then share the parsed library declarations, which cost more than the tests.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
