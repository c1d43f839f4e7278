import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** The commands' files take longest, whatever their size. Started last, one would leave a core idle. */
class CommandsFirst extends BaseSequencer {
  async sort(files) {
    const isOfCommands = ({ moduleId }) => Number(moduleId.includes("/test/cli/"));
    return (await super.sort(files)).sort((a, b) => isOfCommands(b) - isOfCommands(a));
  }
}

const project = (name, options) => ({ test: { name, ...options } });

// Tests start compilers and processes. The limits only catch a hang.
const LOCAL = {
  // Each worker keeps its compilers warm from one file to the next.
  isolate: false,
  execArgv: ["--max-semi-space-size=64"],
  testTimeout: 120_000,
  hookTimeout: 240_000,
};

/** These run in both suites, and the quick one tries fewer random cases. */
const SAMPLED = readdirSync("test", { recursive: true })
  .map((name) => `test/${name.replaceAll("\\", "/")}`)
  .filter(
    (path) => path.endsWith(".test.mjs") && readFileSync(path, "utf8").includes("sampleSize("),
  );

export default defineConfig({
  test: {
    globalSetup: "test/support/scratch.mjs",
    // A worker mostly waits for a process, so none need leave a core free.
    maxWorkers: "100%",
    sequence: { sequencer: CommandsFirst },
    projects: [
      project("main", {
        ...LOCAL,
        include: ["test/**/*.test.mjs"],
        exclude: ["test/long/**", "test/matrix/**"],
      }),
      project("long", {
        ...LOCAL,
        include: ["test/long/*.test.mjs", ...SAMPLED],
        provide: { isLong: true },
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
