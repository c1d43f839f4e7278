import { dirname, join } from "node:path";
import ts from "typescript";
import type { Config } from "./config.js";
import { defaultOptionsFor } from "./default-options.js";
import { installedVersion } from "./installed.js";
import { STANDALONE_FILE_OPTIONS } from "./standalone-file.js";

export const RUNTIME_DIRECTORY = dirname(require.resolve("#primitives"));

function withDefaults({ path, options }: Config, system: ts.System): ts.CompilerOptions {
  const version = installedVersion("typescript", dirname(path), system) ?? ts.version;
  return { ...defaultOptionsFor(version, options), ...options };
}

/** The options for our own program: the project's for checking, but none that write output. */
export function compilerOptionsFor(
  config: Config | undefined,
  roots: readonly string[],
  system: ts.System,
): ts.CompilerOptions {
  const options: ts.CompilerOptions = {
    ...(config ? withDefaults(config, system) : STANDALONE_FILE_OPTIONS),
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
  // Nothing is written there, but the compiler refuses to emit a JavaScript file over its source.
  options.outDir ??= "/inputln-output";
  if (roots.some((root) => /\.[cm]?jsx?$/.test(root))) options.allowJs = true;

  // The commands also compile a file that cannot resolve "inputln", against our own runtime.
  const [root] = roots;
  if (
    root !== undefined &&
    !ts.resolveModuleName("inputln", root, options, system).resolvedModule
  ) {
    const types = join(RUNTIME_DIRECTORY, "types");
    options.paths = {
      inputln: [join(types, "index.d.ts")],
      "inputln/formats": [join(types, "formats.d.ts")],
      "inputln/primitives": [join(types, "primitives.d.ts")],
      ...options.paths,
    };
  }
  return options;
}
