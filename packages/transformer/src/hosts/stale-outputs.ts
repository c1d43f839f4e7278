// An incremental build emits a file again only when a module that it imports changes its
// declarations. An expansion also depends on types that are further away, so it would go stale.
import { statSync } from "node:fs";
import type ts from "typescript";
import { candidateNames } from "../1-find/candidates.js";
import type { TypeScript } from "../compiler.js";
import { typeDependencies } from "./dependencies.js";

const refreshed = new WeakSet<ts.Program>();

function changedAt(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

function outputOf(ts: TypeScript, program: ts.Program, file: ts.SourceFile): string | undefined {
  const options = program.getCompilerOptions();
  const fileNames = program
    .getSourceFiles()
    .filter((each) => !each.isDeclarationFile && !program.isSourceFileFromExternalLibrary(each))
    .map((each) => each.fileName);
  return ts
    .getOutputFileNames(
      { options, fileNames, errors: [] },
      file.fileName,
      !ts.sys.useCaseSensitiveFileNames,
    )
    .find((name) => /\.[cm]?jsx?$/.test(name));
}

/** Once for each program, emits the files with markers whose output is older than a type they may use. */
export function refreshStaleOutputs(ts: TypeScript, program: ts.Program): void {
  const options = program.getCompilerOptions();
  const isIncremental =
    options.incremental || options.composite || options.watch || options.tscBuild;
  if (
    !isIncremental ||
    !options.configFilePath ||
    options.outFile ||
    options.noEmit ||
    refreshed.has(program)
  )
    return;
  refreshed.add(program);

  const compiler = { ts, checker: program.getTypeChecker(), options };
  for (const file of program.getSourceFiles()) {
    if (
      file.isDeclarationFile ||
      program.isSourceFileFromExternalLibrary(file) ||
      candidateNames(compiler, file).size === 0
    )
      continue;
    const output = outputOf(ts, program, file);
    const emittedAt = output === undefined ? undefined : changedAt(output);
    // The compiler itself emits what is new or has changed.
    if (emittedAt === undefined || (changedAt(file.fileName) ?? 0) > emittedAt) continue;
    if (
      typeDependencies(ts, program, file).some(
        ({ fileName }) => (changedAt(fileName) ?? 0) > emittedAt,
      )
    )
      program.emit(file);
  }
}
