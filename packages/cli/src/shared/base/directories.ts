// Whether a file belongs to inputln is decided by its directory, never by a substring of its path.
import { isAbsolute, join, relative, sep } from "node:path";

/** The folder that has this installation's runtime, transformer and commands. */
export const PACKAGES_DIRECTORY = join(__dirname, "../../../..");

export function isInside(directory: string, path: string): boolean {
  const relativePath = relative(directory, path);
  return relativePath !== ".." && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}
