// An incremental build emits a file again only when a module that it imports changes its
// declarations. An expansion also depends on types that are further away, so it would go stale.
import { statSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { candidateNames } from "../1-find/candidates.js";
import { compilerOf, type TypeScript } from "../compiler.js";
import { typeDependencies } from "./dependencies.js";

function statsOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

/**
 * When the path came to have its content. A move keeps the modification time, of a file or of a
 * folder above it, but not the change time.
 */
function changedAt(path: string): number {
  let latest = statsOf(path)?.ctimeMs ?? 0;
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const { ctimeMs = 0, mtimeMs = 0 } = statsOf(folder) ?? {};
    if (ctimeMs > mtimeMs) latest = Math.max(latest, ctimeMs);
  }
  return latest;
}

/** The files with markers whose output is older than this plugin, or than a type that they may use. */
export function staleFiles(ts: TypeScript, program: ts.Program): ts.SourceFile[] {
  const options = program.getCompilerOptions();
  if (!options.configFilePath || options.outFile || options.noEmit) return [];
  const compiler = compilerOf(ts, program);
  const sources = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  // A macro and its calls must be expanded by one release.
  const installedAt = statsOf(__filename)?.ctimeMs ?? 0;
  const config = { options, fileNames: sources.map(({ fileName }) => fileName), errors: [] };

  return sources.filter((file) => {
    if (candidateNames(compiler, file).size === 0) return false;
    const outputs = ts.getOutputFileNames(config, file.fileName, !ts.sys.useCaseSensitiveFileNames);
    const emittedAt = statsOf(outputs.find((name) => /\.[cm]?jsx?$/.test(name)) ?? "")?.mtimeMs;
    // The compiler itself emits what is new.
    if (emittedAt === undefined) return false;
    const types = typeDependencies(ts, program, file);
    return installedAt > emittedAt || types.some(({ fileName }) => changedAt(fileName) > emittedAt);
  });
}
