// What is added to, or left out of, the report of an error that the program did not catch.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES_DIRECTORY } from "../base/directories.js";

export function isInternalFrame(line: string): boolean {
  if (!/^\s+at /.test(line)) return false;
  const ownFolders = ["runtime", "cli"].map((name) => join(PACKAGES_DIRECTORY, name, "dist"));
  return (
    /^\s+at (.* \()?(node:|<anonymous>)/.test(line) ||
    ownFolders.some((folder) => line.includes(folder) || line.includes(pathToFileURL(folder).href))
  );
}

let hasReportedInputError = false;

/** An `InputError` has already said where reading stopped, so no note on unread input is needed. */
export function isExitingOnInputError(): boolean {
  return hasReportedInputError;
}

/**
 * Bad input is not a bug in the runtime, so the error is shown with only the program's stack
 * frames.
 */
function exitWithInputError({ stack, message }: Error): never {
  const lines = (stack ?? message).split("\n");
  console.error(lines.filter((line) => !isInternalFrame(line)).join("\n"));
  hasReportedInputError = true;
  process.exit(1);
}

export function explainCrash(error: unknown): void {
  if (process.listenerCount("uncaughtException") > 0 || !(error instanceof Error)) return;
  if (error.name === "InputError") exitWithInputError(error);
  // V8 gives this error no code, so only its message tells it from other range errors.
  if (error instanceof RangeError && error.message === "Maximum call stack size exceeded") {
    error.stack = `${error.stack ?? ""}\n\nIf the recursion does end, give it more stack: write --stack-size MB before the file.`;
  }
}
