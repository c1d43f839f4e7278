// Creates the program of a project, with as few declaration files as give the same result.
import ts from "typescript";
import { createCompilerHost } from "./compiler-host.js";
import type { Config } from "./config.js";
import { CONSOLE_PATH, createLightSystem, isLightProgramSufficient } from "./light-program.js";
import { startNativeCheck, type PendingCheck } from "./native/check.js";
import { findNativeCompiler } from "./native/compiler.js";
import { NativeLibraries } from "./native/libraries.js";
import { createLightestProgram, type CreateProgram } from "./native/lightest-program.js";
import { optionsMatchingNative } from "./native/options.js";
import { createCheckRequest } from "./native/request.js";
import { nodeTypeRoots } from "./node-types.js";
import { compilerOptionsFor } from "./options.js";

export interface ProjectOptions {
  readonly config: Config | undefined;
  readonly roots: readonly string[];
  /** Whether we are to run the code on Node, whatever the project's own module settings are. */
  readonly isForNode?: boolean;
  /** Whether to parse doc comments. That takes time, and few commands look at them. */
  readonly readsDocComments?: boolean | undefined;
  /**
   * Set if diagnostics will be asked for: `"once"`, or `"again"` after each change. A native
   * compiler then starts checking at once.
   */
  readonly checks?: "once" | "again" | undefined;
  /** Stands in for the file system. */
  readonly system?: ts.System | undefined;
  /** An earlier `Project` for the same files, whose unchanged source files are not parsed again. */
  readonly previous?: { readonly program: ts.Program } | undefined;
}

interface ProjectProgram {
  readonly program: ts.Program;
  /** The native compiler's check, if one was started. */
  readonly pendingCheck?: PendingCheck | undefined;
}

/** The program for files with no tsconfig.json: a light one if that suffices, or else a full one. */
function createStandaloneProgram(
  create: CreateProgram,
  roots: readonly string[],
  system: ts.System,
): ts.Program {
  const [root] = roots;
  if (root === undefined) return create([], system);
  const light = create([CONSOLE_PATH], createLightSystem(system, roots));
  return isLightProgramSufficient(light)
    ? light
    : create(nodeTypeRoots(root, system), system, light);
}

export function createProjectProgram(settings: ProjectOptions): ProjectProgram {
  const {
    config,
    roots,
    isForNode = false,
    readsDocComments = false,
    system = ts.sys,
    previous,
    checks,
  } = settings;
  const options = compilerOptionsFor(config, roots, system);
  // The option forbids `import` in a CommonJS file. `emitFile` restores its effect on the output.
  if (isForNode && options.verbatimModuleSyntax) {
    Object.assign(options, { verbatimModuleSyntax: false, preserveConstEnums: true });
  }
  const [root] = roots;
  const rootNames = [
    ...roots,
    ...(config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? []),
    // Most projects have Node's types already, but code that we run may use them regardless.
    ...(config && isForNode && root !== undefined ? nodeTypeRoots(root, system) : []),
  ];
  const native = config && findNativeCompiler(config, system);
  const libraries = native && new NativeLibraries(native.directory);
  const create: CreateProgram = (extraRoots, fileSystem, ...attempts) => {
    const oldPrograms = previous ? [previous.program, ...attempts] : attempts;
    const host = createCompilerHost(options, fileSystem, oldPrograms, readsDocComments);
    return ts.createProgram({
      rootNames: [...rootNames, ...extraRoots],
      options,
      host: libraries?.wrapHost(host) ?? host,
    });
  };
  if (!config) return { program: createStandaloneProgram(create, roots, system) };
  if (!native || !libraries) return { program: create([], system) };

  const request = createCheckRequest(config, rootNames, options, {
    isForNode,
    staysWarm: checks === "again",
  });
  const pendingCheck = checks && startNativeCheck(native, request);
  Object.assign(options, optionsMatchingNative(config, native, libraries));
  return {
    program: checks ? createLightestProgram(create, roots, native, system) : create([], system),
    pendingCheck,
  };
}
