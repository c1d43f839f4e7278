import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { isInNodeModules, RUNTIME_DIRECTORY } from "#transformer";
import { isTypeScriptPath } from "../base/source-path.js";
import type { ProjectFile } from "./projects.js";
import type { Link } from "../modules/module.js";

/** The file of this installation's runtime that a specifier names, if it names one. */
export function resolveRuntime(specifier: string, isFromEsm: boolean): string | undefined {
  const match = /^inputln(?:\/(primitives|formats))?$/.exec(specifier);
  if (!match) return undefined;
  return join(RUNTIME_DIRECTORY, `${match[1] ?? "index"}.${isFromEsm ? "mjs" : "cjs"}`);
}

/**
 * Resolves a specifier as a bundler would: by the project's `paths` and the like, with or without
 * an extension.
 */
export function resolveLink(
  { project, file }: ProjectFile,
  specifier: string,
  isFromEsm: boolean,
  system: ts.System,
): Omit<Link, "isRequired"> | undefined {
  const runtimePath = resolveRuntime(specifier, isFromEsm);
  if (runtimePath !== undefined) return { kind: "runtime", path: runtimePath };
  if (isBuiltin(specifier)) return undefined;

  const options: ts.CompilerOptions = {
    ...project.program.getCompilerOptions(),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    resolveJsonModule: true,
    // Find the file that runs, and not its declarations, as the editor's "go to source" does.
    noDtsResolution: true,
  };
  options.customConditions = [...(options.customConditions ?? []), "node"];
  const { CommonJS, ESNext } = ts.ModuleKind;
  const modes = isFromEsm ? ([ESNext] as const) : ([CommonJS, ESNext] as const);
  const find = (host: ts.System): ts.ResolvedModuleFull | undefined =>
    modes
      .map(
        (mode) =>
          ts.resolveModuleName(specifier, file.fileName, options, host, undefined, undefined, mode)
            .resolvedModule,
      )
      .find(Boolean);
  const first = find(system);
  // If a package was installed with its TypeScript sources, Node still loads its JavaScript.
  const isInstalledSource =
    first && isInNodeModules(first.resolvedFileName) && isTypeScriptPath(first.extension);
  const fileExists = (path: string): boolean => !isTypeScriptPath(path) && system.fileExists(path);
  const found = (isInstalledSource ? find({ ...system, fileExists }) : undefined) ?? first;
  if (found) {
    const isPackage = found.isExternalLibraryImport === true && /\.[cm]?js$/.test(found.extension);
    return { kind: isPackage ? "package" : "own", path: resolve(found.resolvedFileName) };
  }
  const textFile = resolve(dirname(file.fileName), specifier);
  return specifier.endsWith(".txt") && system.fileExists(textFile)
    ? { kind: "own", path: textFile }
    : undefined;
}

/** Whether Node takes the file for an ES module, by its extension or its package's `type`. */
export function isEsmToNode(path: string, system: ts.System): boolean {
  const options = {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
  };
  return ts.getImpliedNodeFormatForFile(path, undefined, system, options) === ts.ModuleKind.ESNext;
}
