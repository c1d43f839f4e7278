#!/usr/bin/env node
import { reportError } from "./shared/base/errors.js";
import { lazyRequire } from "./shared/base/lazy-require.js";
import { run } from "./commands/run/run.js";

const [command, file = "-", ...args] = process.argv.slice(2);
// A plain `run` must start about as fast as Node does, so it does not load the option parser.
if (command === "run" && !file.startsWith("-")) {
  try {
    run(file, args);
  } catch (error) {
    process.exitCode = reportError(error);
  }
} else {
  void lazyRequire<typeof import("./main.js")>(require.resolve("./main.js")).main(process.argv);
}
