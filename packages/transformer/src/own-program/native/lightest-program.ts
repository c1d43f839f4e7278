// Our own program for a project with a native compiler. The native compiler checks with all the
// declarations, so ours is first created without the browser's, and with only those of Node's that
// seem to be used. The time saved makes up for running two compilers.
import type ts from "typescript";
import { CONSOLE_PATH, isUnaffectedByOmissions, seemsToUseNode } from "../light-program.js";
import { CONSOLE_TYPES } from "../standalone-file.js";
import type { NativeCompiler } from "./compiler.js";

const BROWSER_LIBRARIES = /\/lib\.(dom|webworker|scripthost)\b[^/]*$/;
const NODE_TYPES = /\/(@types\/node|inputln-node-types|undici-types)\//;

/** Node's other types hardly refer to these files, so a program that needs one has an error. */
const RARELY_USED_NODE_TYPES =
  /\/undici-types\/|\/(crypto|http[2s]?|tls|dns|inspector[\w.]*|test|zlib|cluster|repl|fetch)(\/promises)?\.d\.ts$/;

/** Creates the project's program with extra roots, reusing the source files of old programs. */
export type CreateProgram = (
  extraRoots: readonly string[],
  system: ts.System,
  ...oldPrograms: ts.Program[]
) => ts.Program;

export function createLightestProgram(
  create: CreateProgram,
  roots: readonly string[],
  { directory }: NativeCompiler,
  system: ts.System,
): ts.Program {
  const usesNode = roots.some((root) => seemsToUseNode(system.readFile(root) ?? ""));
  const isLeftOut = (path: string): boolean =>
    BROWSER_LIBRARIES.test(path) ||
    (NODE_TYPES.test(path) &&
      path.endsWith(".d.ts") &&
      (!usesNode || RARELY_USED_NODE_TYPES.test(path)));
  const readFile = (path: string): string | undefined =>
    path === CONSOLE_PATH ? CONSOLE_TYPES : isLeftOut(path) ? "" : system.readFile(path);
  const light = create(usesNode ? [] : [CONSOLE_PATH], { ...system, readFile });
  const isLibrary = ({ fileName }: ts.SourceFile): boolean =>
    fileName.startsWith(`${directory}/`) || NODE_TYPES.test(fileName);
  return isUnaffectedByOmissions(light, isLibrary) ? light : create([], system, light);
}
