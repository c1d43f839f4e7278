import { dirname, join } from "node:path";
import ts from "typescript";
import type { Config } from "./config.js";
import { defaultsOf } from "./defaults.js";
import { installedVersion } from "./installed.js";
import { LONE_FILE_OPTIONS } from "./lone-file.js";

export const RUNTIME_DIRECTORY = dirname(require.resolve("#primitives"));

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
    ...(config ? withDefaults(config, system) : LONE_FILE_OPTIONS),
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
      "inputln/formats": [join(types, "formats.d.ts")],
      "inputln/primitives": [join(types, "primitives.d.ts")],
      ...options.paths,
    };
  }
  return options;
}
