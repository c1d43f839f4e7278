// Whose a file is, by its real place and never by the look of its path.
import { join, sep } from "node:path";

/** The folder that has this installation's runtime, transformer and commands. */
export const PACKAGES = join(__dirname, "../../../..");

export function isInside(folder: string, path: string): boolean {
  return join(path).startsWith(join(folder, sep));
}
