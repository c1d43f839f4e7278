#!/usr/bin/env node
import { findCached } from "./run/cache.js";
import { launch } from "./run/launch.js";

// A cached run must start about as fast as Node does, so it loads neither parser nor compiler.
const [command, file, ...args] = process.argv.slice(2);
const cached =
  command === "run" && file !== undefined && !file.startsWith("-") ? findCached(file) : undefined;
if (cached) launch(cached, args);
// eslint-disable-next-line @typescript-eslint/no-require-imports
else void (require("./commands.js") as typeof import("./commands.js")).main(process.argv);
