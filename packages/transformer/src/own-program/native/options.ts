// The options whose values may be too new for our compiler, which then drops them.
import { execFileSync } from "node:child_process";
import ts from "typescript";
import type { Config } from "../config.js";
import { UNKNOWN_OPTION_VALUE } from "../diagnostic-codes.js";
import type { NativeCompiler } from "./compiler.js";
import type { Libraries } from "./libraries.js";

/** As a tsconfig.json spells them. */
interface Spelled {
  readonly target?: string | undefined;
  readonly module?: string;
  readonly lib?: readonly string[] | undefined;
}

function asWeRead({ target, lib }: ts.CompilerOptions): Spelled {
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

function asItReads({ path }: Config, { directory }: NativeCompiler): Spelled | undefined {
  try {
    const shown = execFileSync(`${directory}/tsc`, ["--showConfig", "--project", path], {
      encoding: "utf8",
      maxBuffer: Infinity,
      windowsHide: true,
    });
    return (JSON.parse(shown) as { compilerOptions: Spelled }).compilerOptions;
  } catch {
    // It refuses the file too, and says so when it checks.
    return undefined;
  }
}

/** What makes our compiler see the libraries and the modules that the native one does. */
export function nativeOptions(
  config: Config,
  native: NativeCompiler,
  libraries: Libraries,
): ts.CompilerOptions {
  const { options, errors } = config;
  const hasUnknown = errors.some(({ code }) => code === UNKNOWN_OPTION_VALUE);
  const { target, module, lib } =
    (hasUnknown ? asItReads(config, native) : undefined) ?? asWeRead(options);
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
