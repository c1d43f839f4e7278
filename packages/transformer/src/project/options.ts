import { dirname, join } from "node:path";
import ts from "typescript";
import type { Config } from "./config.js";
import { defaultsOf } from "./defaults.js";
import { installedVersion } from "./installed.js";

export const RUNTIME_DIRECTORY = dirname(require.resolve("#primitives"));

/** For a file with no tsconfig.json: strict, and open to every way of writing an import. */
const DEFAULTS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.esnext.d.ts"],
  // Each library would be looked for in node_modules first.
  libReplacement: false,
  types: [],
  module: (ts.ModuleKind as Partial<typeof ts.ModuleKind>).Preserve ?? ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  jsx: ts.JsxEmit.Preserve,
};

function withDefaults({ path, options }: Config, system: ts.System): ts.CompilerOptions {
  const version = installedVersion("typescript", dirname(path), system) ?? ts.version;
  return { ...defaultsOf(version, options), ...options };
}

/** The project's rules for checking, with none of those about output, which is not ours to write. */
export function optionsFor(
  config: Config | undefined,
  roots: readonly string[],
  system: ts.System,
): ts.CompilerOptions {
  const options: ts.CompilerOptions = {
    ...(config ? withDefaults(config, system) : DEFAULTS),
    skipLibCheck: true,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    composite: false,
    incremental: false,
    declaration: false,
    declarationMap: false,
    sourceMap: false,
    inlineSourceMap: false,
    emitBOM: false,
  };
  delete options.outFile;
  // Nothing is written, but the compiler emits no JavaScript file into the place of its source.
  options.outDir ??= "/inputln-output";
  if (roots.some((root) => /\.[cm]?jsx?$/.test(root))) options.allowJs = true;

  // The commands also serve a file that has no inputln installed near it.
  const [root] = roots;
  if (
    root !== undefined &&
    !ts.resolveModuleName("inputln", root, options, system).resolvedModule
  ) {
    const types = join(RUNTIME_DIRECTORY, "types");
    options.paths = {
      inputln: [join(types, "index.d.ts")],
      "inputln/primitives": [join(types, "primitives.d.ts")],
      ...options.paths,
    };
  }
  return options;
}
