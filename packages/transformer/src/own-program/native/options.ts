// Recovers `target`, `module` and `lib`, whose values may be too new for our compiler to parse.
import { execFileSync } from "node:child_process";
import ts from "typescript";
import type { Config } from "../config.js";
import { UNKNOWN_OPTION_VALUE } from "../diagnostic-codes.js";
import type { NativeCompiler } from "./compiler.js";
import type { NativeLibraries } from "./libraries.js";

/** The options as a tsconfig.json spells them. */
interface RawOptions {
  readonly target?: string | undefined;
  readonly module?: string;
  readonly lib?: readonly string[] | undefined;
}

function toRawOptions({ target, lib }: ts.CompilerOptions): RawOptions {
  return {
    target:
      target === ts.ScriptTarget.ESNext
        ? "esnext"
        : target === undefined
          ? target
          : ts.ScriptTarget[target],
    lib: lib?.map((file) => file.slice("lib.".length, -".d.ts".length)),
  };
}

function showNativeConfig({ path }: Config, { directory }: NativeCompiler): RawOptions | undefined {
  try {
    const shown = execFileSync(`${directory}/tsc`, ["--showConfig", "--project", path], {
      encoding: "utf8",
      maxBuffer: Infinity,
      windowsHide: true,
    });
    return (JSON.parse(shown) as { compilerOptions: RawOptions }).compilerOptions;
  } catch {
    // The native compiler rejects the configuration too, and will report that when it checks.
    return undefined;
  }
}

/** The options that make our compiler see the same libraries and modules as the native one. */
export function optionsMatchingNative(
  config: Config,
  native: NativeCompiler,
  libraries: NativeLibraries,
): ts.CompilerOptions {
  const { options, errors } = config;
  const hasUnknownValue = errors.some(({ code }) => code === UNKNOWN_OPTION_VALUE);
  const { target, module, lib } =
    (hasUnknownValue ? showNativeConfig(config, native) : undefined) ?? toRawOptions(options);
  const files = lib?.map((name) => libraries.fileOf(name)) ?? [libraries.defaultFor(target)];
  const isNewerNode = options.module === undefined && module?.startsWith("node");
  return {
    libReplacement: options.libReplacement ?? false,
    ...(!options.noLib && { lib: files.filter((file) => file !== undefined) }),
    ...(isNewerNode && {
      module: ts.ModuleKind.NodeNext,
      moduleResolution: ts.ModuleResolutionKind.NodeNext,
    }),
  };
}
