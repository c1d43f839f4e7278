import { realpathSync, statSync } from "node:fs";
import { commandError } from "./errors.js";

/**
 * Checks that a file which the user named exists, and returns its name. It may be a pipe or a
 * device.
 */
export function requireFile(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) {
    throw commandError(stats ? `${file} is not a file` : `there is no file ${file}`);
  }
  return file;
}

export function isTypeScriptPath(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/** The real path of a source file that the user named. */
export function resolveSourcePath(file: string): string {
  requireFile(file);
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw commandError(`${file} is not a TypeScript or JavaScript file`);
  }
  return realpathSync.native(file);
}
