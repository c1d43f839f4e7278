import { runMain } from "node:module";
import type { Compiled } from "./cache.js";

/** Bad input is no crash of the reader, so its message is shown with the program's frames alone. */
function reportBadInput(error: unknown): void {
  const isHandled = process.listenerCount("uncaughtException") > 0;
  if (isHandled || !(error instanceof Error) || error.name !== "InputError") return;
  const isForeign =
    /^\s+at (.* \()?(node:|<anonymous>|.*[\\/]packages[\\/](runtime|cli)[\\/]dist[\\/])/;
  const lines = (error.stack ?? error.message).split("\n");
  console.error(lines.filter((line) => !isForeign.test(line)).join("\n"));
  process.exit(1);
}

/** Runs in this process, so stdin, the terminal, signals and the exit status are the program's own. */
export function launch({ source, output }: Compiled, args: readonly string[]): void {
  process.argv = [process.execPath, source, ...args];
  process.setSourceMapsEnabled(true);
  // Deep enough to reach the program's own frames from inside the reader.
  Error.stackTraceLimit = 25;
  process.on("uncaughtExceptionMonitor", reportBadInput);
  runMain(output);
}
