import ts from "typescript";
import { emitFile, formatOf, languageOf, type Format, type Tap } from "#transformer";
import { commandError } from "../base/errors.js";
import type { ProjectFile } from "./projects.js";
import {
  awaitImports,
  exportThroughHost,
  hoistImports,
  requireThroughHost,
  routeImportsThroughHost,
} from "./as-commonjs.js";
import type { Link, CompiledModule } from "../modules/module.js";
import { isEsmToNode, resolveLink } from "./resolve.js";
import {
  awaitsAtTopLevel,
  declaresAtTopLevel,
  declaresAnywhere,
  hasPropertyAccess,
  needsHooks,
  parseJavaScript,
  moduleRequestsIn,
  requiredSpecifiersIn,
  wrapperNamesIn,
} from "./syntax-queries.js";

/** What a command adds to the emit. */
export interface EmitOverrides {
  readonly tap?: Tap;
  readonly options?: ts.CompilerOptions;
  readonly after?: (source: ProjectFile) => ts.TransformerFactory<ts.SourceFile>;
}

export interface ModuleJob {
  readonly path: string;
  readonly format: Format;
  readonly system: ts.System;
  readonly overrides: EmitOverrides;
  /** For asynchronous CommonJS, the imports to wait for. */
  readonly shouldAwait?: (specifier: string) => boolean;
}

/** Node has no syntax for decorators or JSX, so a project that leaves them in could not be run. */
function runnableOptions({ target, jsx }: ts.CompilerOptions): ts.CompilerOptions {
  return {
    ...((target ?? Infinity) > ts.ScriptTarget.ES2022 && { target: ts.ScriptTarget.ES2022 }),
    ...((jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative) && {
      jsx: ts.JsxEmit.React,
    }),
  };
}

/** JavaScript that is CommonJS already is left as it is: the compiler would make it strict. */
function isPlainScript({ file }: ProjectFile): boolean {
  if (languageOf(file) !== "js" || file.fileName.endsWith("x")) return false;
  // The project may force every file to be a module, so this one is parsed by itself.
  return !ts.isExternalModule(parseJavaScript(file.text)) && !awaitsAtTopLevel(file);
}

function emit(
  source: ProjectFile,
  { format, overrides, shouldAwait }: ModuleJob,
): Pick<CompiledModule, "code" | "map"> {
  const { project, file } = source;
  const isCommonJs = format === "commonjs";
  const isConverted = isCommonJs && formatOf(project, file) === "module";
  return emitFile(project, file, {
    format,
    tap: overrides.tap,
    options: { ...runnableOptions(project.program.getCompilerOptions()), ...overrides.options },
    before: isConverted ? [hoistImports] : [],
    after: [
      ...(isCommonJs ? [routeImportsThroughHost] : []),
      ...(shouldAwait ? [awaitImports(shouldAwait)] : []),
      ...(isCommonJs && declaresAtTopLevel(file, "require") ? [requireThroughHost] : []),
      ...(isCommonJs && declaresAnywhere(file, "exports") ? [exportThroughHost] : []),
      ...(overrides.after ? [overrides.after(source)] : []),
    ],
  });
}

function exportNamesOf({ project, file }: ProjectFile): string[] {
  const checker = project.program.getTypeChecker();
  const { symbol = checker.getSymbolAtLocation(file) } = file as { symbol?: ts.Symbol };
  const exported = symbol?.exports?.get(ts.InternalSymbolName.ExportEquals) ?? symbol;
  const properties = exported
    ? checker.getTypeOfSymbolAtLocation(exported, file).getProperties()
    : [];
  return properties.map(({ name }) => name);
}

/** `typeof module` must still tell an ES module, but for the guard `require.main === module`. */
function isProvidedToEsm(name: string, emitted: ts.SourceFile): boolean {
  return name === "module" ? hasPropertyAccess(emitted, "require", "main") : name !== "exports";
}

export function compileModule(source: ProjectFile, job: ModuleJob): CompiledModule {
  const { path, format, system } = job;
  const { project, file } = source;
  const isEsm = isEsmToNode(path, system);
  const isScript = !isEsm && isPlainScript(source);
  const { code, map } = isScript ? { code: file.text, map: undefined } : emit(source, job);
  const emitted = parseJavaScript(code);
  const required = requiredSpecifiersIn(file);
  const links = moduleRequestsIn(emitted).flatMap(({ specifier }): [string, Link][] => {
    const link = specifier && resolveLink(source, specifier, format === "module", system);
    return link ? [[specifier, { ...link, isRequired: required.has(specifier) }]] : [];
  });
  const isWrittenAsCommonJs =
    isScript || /\.c[jt]s$/.test(path) || formatOf(project, file) === "commonjs";
  return {
    path,
    format,
    // Inside a function, that line must be a comment.
    code: code.replace(/^#!/, "//"),
    map,
    isEsm,
    isPlainCommonJs: !isEsm && isWrittenAsCommonJs,
    isAsync: format === "commonjs" && (job.shouldAwait !== undefined || awaitsAtTopLevel(file)),
    wrapperNames: wrapperNamesIn(emitted).filter(
      (name) => format !== "module" || isProvidedToEsm(name, emitted),
    ),
    needsHooks: format === "module" && needsHooks(emitted),
    exportNames: format === "commonjs" ? exportNamesOf(source) : [],
    links: Object.fromEntries(links),
  };
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw commandError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

export function dataModule(path: string, system: ts.System): CompiledModule {
  const text = system.readFile(path) ?? "";
  const isJson = path.endsWith(".json");
  const value = isJson ? parseJson(path, text) : text;
  // Its own text, less the layout: written anew, 1e999 would be null, and -0 would be 0.
  const literal = JSON.stringify(
    isJson ? text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1") : text,
  );
  return {
    path,
    format: "data",
    code: `module.exports = ${isJson ? `JSON.parse(${literal})` : literal};`,
    map: undefined,
    isEsm: false,
    isPlainCommonJs: true,
    needsHooks: false,
    isAsync: false,
    wrapperNames: ["module"],
    exportNames: value instanceof Object && !Array.isArray(value) ? Object.keys(value) : [],
    links: {},
  };
}
