// The end of a command's help: its examples, and the page that says more.
import { dirname, join, relative } from "node:path";
import { PACKAGES_DIRECTORY } from "../shared/base/directories.js";

/** The docs are installed with the package, so help names their files and no web site. */
export const PACKAGE_ROOT = dirname(PACKAGES_DIRECTORY);

export type Example = readonly [purpose: string, commandLine: string];

/** `page` is a path within the package, and may end in an anchor. */
export function pathOfPage(page: string): string {
  const path = join(PACKAGE_ROOT, page);
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith("..") ? path : fromHere;
}

/** The text is made only when help is shown, since its path depends on the current folder. */
export function examplesAndPage(page: string, ...examples: Example[]): () => string {
  const texts = examples.map(([purpose, commandLine]) => `  # ${purpose}\n  ${commandLine}\n`);
  return () => `\nExamples:\n${texts.join("\n")}\nRead more in ${pathOfPage(page)}`;
}
