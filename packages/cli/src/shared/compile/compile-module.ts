import ts from "typescript";
import { emitFile, moduleFormatOf, languageOf, type ModuleFormat, type Tap } from "#transformer";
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
  readonly format: ModuleFormat;
  readonly system: ts.System;
  readonly overrides: EmitOverrides;
  /** Given only for asynchronous CommonJS: whether an import must be awaited. */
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

/**
 * Whether the file is JavaScript that is CommonJS already. Such a file is not emitted, since the
 * compiler would make it strict.
 */
function isPlainScript({ file }: ProjectFile): boolean {
  if (languageOf(file) !== "js" || file.fileName.endsWith("x")) return false;
  // The project may force every file to be a module, so the text is parsed again without its
  // options.
  return !ts.isExternalModule(parseJavaScript(file.text)) && !awaitsAtTopLevel(file);
}

function emit(
  source: ProjectFile,
  { format, overrides, shouldAwait }: ModuleJob,
): Pick<CompiledModule, "code" | "map"> {
  const { project, file } = source;
  const isCommonJs = format === "commonjs";
  const isConverted = isCommonJs && moduleFormatOf(project, file) === "module";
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

/**
 * Whether an ES module is given one of CommonJS's variables. `typeof module` must still tell the
 * formats apart, so `module` is given only for the guard `require.main === module`.
 */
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
    isScript || /\.c[jt]s$/.test(path) || moduleFormatOf(project, file) === "commonjs";
  return {
    path,
    format,
    // The code will be wrapped in a function, where a `#!` line is a syntax error.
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
  // The file's own text is kept, without whitespace: serialising the value would turn 1e999 into
  // null, and -0 into 0.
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
