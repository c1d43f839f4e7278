// The one step from a user's file to JavaScript, for every host that has no compiler of its own.
import { basename } from "node:path";
import ts from "typescript";
import { emitsCommonJs, followsNode } from "../5-rewrite/module-format.js";
import { rewriteTree } from "../5-rewrite/rewrite-tree.js";
import { compilerOf } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import { keepImports } from "./keep-imports.js";

/** What an emit needs of a `Project`. */
export interface Emittable {
  readonly program: ts.Program;
  readonly config: ts.ParsedCommandLine | undefined;
  plan(file: ts.SourceFile, tap?: Tap): Plan;
}

export type Format = "commonjs" | "module";

export interface EmitRequest {
  readonly tap?: Tap | undefined;
  /** By default, the one that the project's options give. */
  readonly format?: Format;
  /** Take the place of the project's, and must make no difference to checking. */
  readonly options?: ts.CompilerOptions;
  /** They run before the markers are expanded, and after the compiler's own transformers. */
  readonly before?: readonly ts.TransformerFactory<ts.SourceFile>[];
  readonly after?: readonly ts.TransformerFactory<ts.SourceFile>[];
}

export interface Emitted {
  readonly code: string;
  /** As JSON. Its one source is the file's base name. */
  readonly map: string;
}

/** The format that `tspc` gives the file. */
export function formatOf({ program }: Emittable, file: ts.SourceFile): Format {
  return emitsCommonJs(ts, program.getCompilerOptions(), file) ? "commonjs" : "module";
}

/** The compiler takes an emit's settings from what it checked with, so they are lent for one emit. */
function lend<T extends object, R>(target: T, changes: Partial<T>, run: () => R): R {
  const before = Object.fromEntries(
    Object.keys(changes).map((key) => [key, target[key as keyof T]]),
  );
  Object.assign(target, changes);
  try {
    return run();
  } finally {
    Object.assign(target, before);
  }
}

/** Only Node's kinds of `module` let a file have a format of its own, and leave `import()` as it is. */
function optionsForFormat({ module }: ts.CompilerOptions, format: Format): ts.CompilerOptions {
  if (followsNode(ts, module)) return {};
  return format === "module"
    ? { module: ts.ModuleKind.ESNext }
    : { module: ts.ModuleKind.NodeNext, esModuleInterop: true };
}

/** What `tspc` would write for the file: TypeScript's own emit, with the markers expanded. */
export function emitFile(
  project: Emittable,
  file: ts.SourceFile,
  request: EmitRequest = {},
): Emitted {
  const { program } = project;
  const { format = formatOf(project, file), before = [], after = [] } = request;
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
    request.format !== undefined && (isNeitherFormat || format !== formatOf(project, file));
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
  const keep = (name: string, text: string): void => {
    if (name.endsWith(".map")) map = text;
    else code = text.replace(/^\/\/# sourceMappingURL=.*$(?![^])/m, "");
  };
  lend(program.getCompilerOptions(), options, () =>
    lend(file, isConverted ? { impliedNodeFormat } : {}, () =>
      program.emit(file, keep, undefined, false, {
        before: [...(wasVerbatim ? [keepImports] : []), ...before, expand],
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
