import type ts from "typescript";
import type { TypeScript } from "../compiler.js";

/** Whether `module` is one of `node16` to `nodenext`, under which each file has its own format. */
export function isNodeModuleKind(
  { ModuleKind }: TypeScript,
  module: ts.ModuleKind | undefined,
): boolean {
  return module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

/** Whether the compiler turns the file's imports into calls of `require`. */
export function emitsCommonJs(
  ts: TypeScript,
  options: ts.CompilerOptions,
  file: ts.SourceFile,
): boolean {
  const { ModuleKind, ScriptTarget } = ts;
  const defaultsToCommonJs =
    parseInt(ts.version) < 6 && (options.target ?? 0) < ScriptTarget.ES2015;
  const { module = defaultsToCommonJs ? ModuleKind.CommonJS : ModuleKind.ESNext } = options;
  if (isNodeModuleKind(ts, module)) {
    return file.impliedNodeFormat !== ModuleKind.ESNext;
  }
  return module === ModuleKind.CommonJS && !/\.m[jt]s$/.test(file.fileName);
}
