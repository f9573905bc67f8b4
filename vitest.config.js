import { defineConfig } from "vitest/config";

// The tests drive the built CLI and real compilers, which takes seconds on a busy machine.
export default defineConfig({
  test: {
    include: ["__tests__/*.test.js"],
    globalSetup: "__tests__/support/setup.js",
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
