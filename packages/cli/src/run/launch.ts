import { runMain } from "node:module";
import type { Compiled } from "./cache.js";

/** Runs in this process, so stdin, the terminal, signals and the exit status are the program's own. */
export function launch({ source, output }: Compiled, args: readonly string[]): void {
  process.argv = [process.execPath, source, ...args];
  process.setSourceMapsEnabled(true);
  runMain(output);
}
