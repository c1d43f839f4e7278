import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { isInstalled, RUNTIME_DIRECTORY } from "#transformer";
import type { ProjectFile } from "./projects.js";
import type { Link } from "../modules/module.js";

const TYPESCRIPT_EXTENSION = /\.[cm]?tsx?$/;

/** Where a specifier leads: by the project's `paths` and the like, and however its ending is spelt. */
export function resolveLink(
  { project, file }: ProjectFile,
  specifier: string,
  isFromEsm: boolean,
  system: ts.System,
): Omit<Link, "isRequired"> | undefined {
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
  // Of a package that was installed with its sources, Node loads the JavaScript.
  const isSource =
    first && isInstalled(first.resolvedFileName) && TYPESCRIPT_EXTENSION.test(first.extension);
  const fileExists = (path: string): boolean =>
    !TYPESCRIPT_EXTENSION.test(path) && system.fileExists(path);
  const found = (isSource ? find({ ...system, fileExists }) : undefined) ?? first;
  if (found) {
    const isPackage = found.isExternalLibraryImport === true && /\.[cm]?js$/.test(found.extension);
    return { kind: isPackage ? "package" : "own", path: resolve(found.resolvedFileName) };
  }
  const textFile = resolve(dirname(file.fileName), specifier);
  return specifier.endsWith(".txt") && system.fileExists(textFile)
    ? { kind: "own", path: textFile }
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
