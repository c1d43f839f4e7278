import { fstatSync } from "node:fs";
import { createRequire } from "node:module";
import { isExitingOnInputError } from "./crashes.js";

function isStdinFile(): boolean {
  try {
    return fstatSync(0).isFile();
  } catch {
    return false;
  }
}

/** Describes what the exiting program has left of its input, if it read through inputln. */
export function unreadInput(): string | undefined {
  // The runtime's copies share their reader under this name.
  if (isExitingOnInputError() || !(Symbol.for("inputln.v1.reader") in globalThis)) return undefined;
  const runtime = createRequire(__filename)("#unread") as typeof import("#unread");
  return runtime.unreadInput(isStdinFile());
}

/**
 * Warns only at a terminal, and only if stdin is a file: a filter may well stop reading a pipe
 * early.
 */
export function warnOfUnreadInput(): void {
  const unread = isStdinFile() && process.stderr.isTTY ? unreadInput() : undefined;
  if (unread !== undefined) console.error(`note: ${unread}`);
}
