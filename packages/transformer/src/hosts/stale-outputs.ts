// An incremental build emits a file again only when a module that it imports changes its
// declarations. An expansion also depends on types that are further away, so it would go stale.
import { statSync } from "node:fs";
import type ts from "typescript";
import { candidateNames } from "../1-find/candidates.js";
import { compilerOf, type TypeScript } from "../compiler.js";
import { typeDependencies } from "./dependencies.js";

function changedAt(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

/** The files with markers whose output is older than a type that they may use. */
export function staleFiles(ts: TypeScript, program: ts.Program): ts.SourceFile[] {
  const options = program.getCompilerOptions();
  if (!options.configFilePath || options.outFile || options.noEmit) return [];
  const compiler = compilerOf(ts, program);
  const sources = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  const config = { options, fileNames: sources.map(({ fileName }) => fileName), errors: [] };

  return sources.filter((file) => {
    if (candidateNames(compiler, file).size === 0) return false;
    const outputs = ts.getOutputFileNames(config, file.fileName, !ts.sys.useCaseSensitiveFileNames);
    const emittedAt = changedAt(outputs.find((name) => /\.[cm]?jsx?$/.test(name)) ?? "");
    // The compiler itself emits what is new or has changed.
    if (emittedAt === undefined || (changedAt(file.fileName) ?? 0) > emittedAt) return false;
    return typeDependencies(ts, program, file).some(
      ({ fileName }) => (changedAt(fileName) ?? 0) > emittedAt,
    );
  });
}
