// Compiles one of the user's files to JavaScript, for every host that has no compiler of its own.
import { basename } from "node:path";
import ts from "typescript";
import { emitsCommonJs, isNodeModuleKind } from "../5-rewrite/module-format.js";
import { rewriteTree } from "../5-rewrite/rewrite-tree.js";
import { compilerOf } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import { keepVerbatimImports } from "./verbatim-imports.js";

/** What an emit needs of a `Project`. */
export interface EmitHost {
  readonly program: ts.Program;
  readonly config: ts.ParsedCommandLine | undefined;
  plan(file: ts.SourceFile, tap?: Tap): Plan;
}

export type ModuleFormat = "commonjs" | "module";

export interface EmitRequest {
  readonly tap?: Tap | undefined;
  /** The module format of the output. By default, the one that the project's options give. */
  readonly format?: ModuleFormat;
  /** Overrides of the project's options. They must make no difference to type checking. */
  readonly options?: ts.CompilerOptions;
  /** Transformers that run before the markers are expanded. */
  readonly before?: readonly ts.TransformerFactory<ts.SourceFile>[];
  /** Transformers that run after TypeScript's own. */
  readonly after?: readonly ts.TransformerFactory<ts.SourceFile>[];
}

export interface EmitOutput {
  readonly code: string;
  /** The source map as JSON. Its only source is the file's base name. */
  readonly map: string;
}

/** The module format that `tspc` gives the file. */
export function moduleFormatOf({ program }: EmitHost, file: ts.SourceFile): ModuleFormat {
  return emitsCommonJs(ts, program.getCompilerOptions(), file) ? "commonjs" : "module";
}

/**
 * Runs a function with some properties of `target` overridden, and then restores them. An emit has
 * no options of its own: it reads those of the program and of the source file.
 */
function withOverrides<T extends object, R>(target: T, overrides: Partial<T>, run: () => R): R {
  const saved = Object.fromEntries(
    Object.keys(overrides).map((key) => [key, target[key as keyof T]]),
  );
  Object.assign(target, overrides);
  try {
    return run();
  } finally {
    Object.assign(target, saved);
  }
}

/**
 * The options that make the compiler emit a format. CommonJS is asked for through `nodenext`, since
 * only Node's kinds of `module` let a file have its own format, and leave `import()` as it is.
 */
function optionsForFormat(
  { module }: ts.CompilerOptions,
  format: ModuleFormat,
): ts.CompilerOptions {
  if (isNodeModuleKind(ts, module)) return {};
  return format === "module"
    ? { module: ts.ModuleKind.ESNext }
    : { module: ts.ModuleKind.NodeNext, esModuleInterop: true };
}

/** What `tspc` would write for the file: TypeScript's own emit, with the markers expanded. */
export function emitFile(
  project: EmitHost,
  file: ts.SourceFile,
  request: EmitRequest = {},
): EmitOutput {
  const { program } = project;
  const { format = moduleFormatOf(project, file), before = [], after = [] } = request;
  const plan = project.plan(file, request.tap);
  const expand: ts.TransformerFactory<ts.SourceFile> = (context) => (current) =>
    plan.expansions.length > 0
      ? rewriteTree(compilerOf(ts, program), plan, current, context)
      : current;

  const { AMD, UMD, System } = ts.ModuleKind;
  const isNeitherFormat = [AMD, UMD, System].some(
    (kind) => kind === program.getCompilerOptions().module,
  );
  const isConverted =
    request.format !== undefined && (isNeitherFormat || format !== moduleFormatOf(project, file));
  const wasVerbatim =
    project.config?.options.verbatimModuleSyntax &&
    !program.getCompilerOptions().verbatimModuleSyntax;
  const options: ts.CompilerOptions = {
    sourceMap: true,
    inlineSources: false,
    ...(isConverted && optionsForFormat(program.getCompilerOptions(), format)),
    ...request.options,
  };
  const impliedNodeFormat = format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;

  let [code, map] = ["", "{}"];
  const writeFile = (name: string, text: string): void => {
    if (name.endsWith(".map")) map = text;
    else code = text.replace(/^\/\/# sourceMappingURL=.*$(?![^])/m, "");
  };
  withOverrides(program.getCompilerOptions(), options, () =>
    withOverrides(file, isConverted ? { impliedNodeFormat } : {}, () =>
      program.emit(file, writeFile, undefined, false, {
        before: [...(wasVerbatim ? [keepVerbatimImports] : []), ...before, expand],
        after: [...after],
      }),
    ),
  );
  const { mappings } = JSON.parse(map) as { mappings?: string };
  if (mappings === undefined) throw new Error(`The compiler emitted nothing for ${file.fileName}`);
  return {
    code,
    map: JSON.stringify({ version: 3, sources: [basename(file.fileName)], names: [], mappings }),
  };
}
