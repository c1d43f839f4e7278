import { realpathSync, statSync } from "node:fs";
import { badInput } from "./failure.js";

/** The real path of a source file that the user named. */
export function sourcePath(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    throw badInput(stats ? `${file} is not a file` : `there is no file ${file}`);
  }
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw badInput(`${file} is not a TypeScript or JavaScript file`);
  }
  return realpathSync.native(file);
}
