#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { loadLater } from "./load-later.js";
import { run } from "./run/run.js";

const [command, file = "-", ...args] = process.argv.slice(2);
// A plain run must start about as fast as Node does, so it loads no parser of options.
if (command === "run" && !file.startsWith("-")) {
  try {
    run(file, args);
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
} else {
  void loadLater<typeof import("./commands.js")>("commands.js").main(process.argv);
}
