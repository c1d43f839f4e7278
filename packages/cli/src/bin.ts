#!/usr/bin/env node
import { realpathSync } from "node:fs";
import { findCached, keyOf, type Compiled } from "./run/cache.js";
import { launch } from "./run/launch.js";

/** A cached run must start about as fast as Node does, so it loads neither parser nor compiler. */
function cachedRun(command?: string, file = "-"): Compiled | undefined {
  try {
    return command === "run" && !file.startsWith("-")
      ? findCached(keyOf(realpathSync.native(file), "module"))
      : undefined;
  } catch {
    return undefined;
  }
}

const [command, file, ...args] = process.argv.slice(2);
const cached = cachedRun(command, file);
if (cached) launch(cached, args);
// eslint-disable-next-line @typescript-eslint/no-require-imports
else void (require("./commands.js") as typeof import("./commands.js")).main(process.argv);
