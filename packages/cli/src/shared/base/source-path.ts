import { realpathSync, statSync } from "node:fs";
import { badInput } from "./failure.js";

/** A file that the user named, once it is known to be there. It may be a pipe or a device. */
export function filePath(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) {
    throw badInput(stats ? `${file} is not a file` : `there is no file ${file}`);
  }
  return file;
}

/** The real path of a source file that the user named. */
export function sourcePath(file: string): string {
  filePath(file);
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw badInput(`${file} is not a TypeScript or JavaScript file`);
  }
  return realpathSync.native(file);
}
