import { defineConfig } from "vitest/config";

const project = (name, options) => ({ test: { name, ...options } });

export default defineConfig({
  test: {
    projects: [
      // Tests start compilers and processes. The limits only catch a hang.
      project("main", {
        include: ["test/**/*.test.mjs"],
        exclude: ["test/matrix/**"],
        testTimeout: 120_000,
        hookTimeout: 240_000,
      }),
      project("browser", {
        include: ["packages/playground/test/*.test.mjs"],
        testTimeout: 300_000,
        hookTimeout: 120_000,
      }),
      project("matrix", {
        include: ["test/matrix/*.test.mjs"],
        globalSetup: "test/matrix/pack.mjs",
        testTimeout: 600_000,
        hookTimeout: 900_000,
      }),
    ],
  },
});
