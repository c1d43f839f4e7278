import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { RUNTIME_DIRECTORY } from "#transformer";
import type { Source } from "./projects.js";
import type { Link } from "../modules/module.js";

/** Where a specifier leads: by the project's `paths` and the like, and however its ending is spelt. */
export function resolveLink(
  { project, file }: Source,
  specifier: string,
  isFromEsm: boolean,
  system: ts.System,
): Link | undefined {
  const runtime = /^inputln(?:\/(primitives|formats))?$/.exec(specifier);
  if (runtime) {
    return {
      kind: "runtime",
      path: join(RUNTIME_DIRECTORY, `${runtime[1] ?? "index"}.${isFromEsm ? "mjs" : "cjs"}`),
    };
  }
  if (isBuiltin(specifier)) return undefined;

  const options: ts.CompilerOptions = {
    ...project.program.getCompilerOptions(),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    resolveJsonModule: true,
    // What runs, and not what declares it. The editor's "go to source" has the same need.
    noDtsResolution: true,
  };
  options.customConditions = [...(options.customConditions ?? []), "node"];
  const { CommonJS, ESNext } = ts.ModuleKind;
  const [found] = (isFromEsm ? ([ESNext] as const) : ([CommonJS, ESNext] as const)).flatMap(
    (mode) =>
      ts.resolveModuleName(specifier, file.fileName, options, system, undefined, undefined, mode)
        .resolvedModule ?? [],
  );
  if (found) {
    const isPackage = found.isExternalLibraryImport === true && /\.[cm]?js$/.test(found.extension);
    return { kind: isPackage ? "package" : "own", path: resolve(found.resolvedFileName) };
  }
  const text = resolve(dirname(file.fileName), specifier);
  return specifier.endsWith(".txt") && system.fileExists(text)
    ? { kind: "own", path: text }
    : undefined;
}

/** Whether Node takes the file for an ES module, by its ending or its package's `type`. */
export function isEsmToNode(path: string, system: ts.System): boolean {
  const options = {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
  };
  return ts.getImpliedNodeFormatForFile(path, undefined, system, options) === ts.ModuleKind.ESNext;
}
