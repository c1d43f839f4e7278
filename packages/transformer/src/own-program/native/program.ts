// Our own program for a project with a native compiler. That one checks with all declarations, so ours is first
// made without a browser's, and with only those of Node's that seem to be used. That pays for the second compiler.
import type ts from "typescript";
import { CONSOLE_PATH, missesNothing, seemsToUseNode } from "../light-program.js";
import { CONSOLE_TYPES } from "../lone-file.js";
import type { NativeCompiler } from "./compiler.js";

const OF_BROWSERS = /\/lib\.(dom|webworker|scripthost)\b[^/]*$/;
const OF_NODE = /\/(@types\/node|inputln-node-types|undici-types)\//;

/** The rest of Node's types hardly refer to these, so a program that needs one has an error without it. */
const RARELY_USED =
  /\/undici-types\/|\/(crypto|http[2s]?|tls|dns|inspector[\w.]*|test|zlib|cluster|repl|fetch)(\/promises)?\.d\.ts$/;

/** Makes a program with more roots, on a file system, from the files of earlier ones. */
export type CreateProgram = (
  added: readonly string[],
  system: ts.System,
  ...earlier: ts.Program[]
) => ts.Program;

export function lightestProgram(
  create: CreateProgram,
  roots: readonly string[],
  { directory }: NativeCompiler,
  system: ts.System,
): ts.Program {
  const usesNode = roots.some((root) => seemsToUseNode(system.readFile(root) ?? ""));
  const isLeftOut = (path: string): boolean =>
    OF_BROWSERS.test(path) ||
    (OF_NODE.test(path) && path.endsWith(".d.ts") && (!usesNode || RARELY_USED.test(path)));
  const readFile = (path: string): string | undefined =>
    path === CONSOLE_PATH ? CONSOLE_TYPES : isLeftOut(path) ? "" : system.readFile(path);
  const light = create(usesNode ? [] : [CONSOLE_PATH], { ...system, readFile });
  const isLibrary = ({ fileName }: ts.SourceFile): boolean =>
    fileName.startsWith(`${directory}/`) || OF_NODE.test(fileName);
  return missesNothing(light, isLibrary) ? light : create([], system, light);
}
