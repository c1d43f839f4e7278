// An incremental build emits a file again only when a module that it imports changes its
// declarations. An expansion also depends on types that are imported indirectly, so the output
// could go stale.
import { statSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { namesToResolve } from "../1-find/names-to-resolve.js";
import { compilerOf, type TypeScript } from "../compiler.js";
import { typeDependencies } from "./type-dependencies.js";

function statsOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

/**
 * The time at which the path got its present content. Moving a file, or a folder above it, keeps
 * the modification time but renews the change time.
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
export function findStaleFiles(ts: TypeScript, program: ts.Program): ts.SourceFile[] {
  const options = program.getCompilerOptions();
  if (!options.configFilePath || options.outFile || options.noEmit) return [];
  const compiler = compilerOf(ts, program);
  const sources = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  // A macro and its calls must be expanded by the same release, so an upgrade makes outputs stale.
  const installedAt = statsOf(__filename)?.ctimeMs ?? 0;
  const config = { options, fileNames: sources.map(({ fileName }) => fileName), errors: [] };

  return sources.filter((file) => {
    if (namesToResolve(compiler, file).size === 0) return false;
    const outputs = ts.getOutputFileNames(config, file.fileName, !ts.sys.useCaseSensitiveFileNames);
    const emittedAt = statsOf(outputs.find((name) => /\.[cm]?jsx?$/.test(name)) ?? "")?.mtimeMs;
    // A file with no output yet is emitted by the compiler anyway.
    if (emittedAt === undefined) return false;
    const dependencies = typeDependencies(ts, program, file);
    return (
      installedAt > emittedAt ||
      dependencies.some(({ fileName }) => changedAt(fileName) > emittedAt)
    );
  });
}
