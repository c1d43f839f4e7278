// The end of a command's help: its examples, and the page that says more.
import { join, relative } from "node:path";

/** The docs are installed with the package, so help names their files and no web site. */
export const PACKAGE_ROOT = join(__dirname, "../../../..");

export type Example = readonly [purpose: string, commandLine: string];

/** `page` is a path within the package, and may end in an anchor. */
export function pathOfPage(page: string): string {
  const path = join(PACKAGE_ROOT, page);
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith("..") ? path : fromHere;
}

export function examplesAndPage(page: string, ...examples: Example[]): string {
  const texts = examples.map(([purpose, commandLine]) => `  # ${purpose}\n  ${commandLine}\n`);
  return `\nExamples:\n${texts.join("\n")}\nRead more in ${pathOfPage(page)}`;
}
