// Whose a file is, by its real place and never by the look of its path.
import { isAbsolute, join, relative, sep } from "node:path";

/** The folder that has this installation's runtime, transformer and commands. */
export const PACKAGES = join(__dirname, "../../../..");

export function isInside(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
