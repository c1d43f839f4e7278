// Creates the program of a project, with as few declaration files as give the same result.
import ts from "typescript";
import { compilerHost } from "./compiler-host.js";
import type { Config } from "./config.js";
import { CONSOLE_PATH, isEnough, lightSystem } from "./light-program.js";
import { startCheck, type PendingVerdict } from "./native/check.js";
import { nativeCompilerOf } from "./native/compiler.js";
import { Libraries } from "./native/libraries.js";
import { nativeOptions } from "./native/options.js";
import { lightestProgram, type CreateProgram } from "./native/program.js";
import { checkRequest } from "./native/request.js";
import { nodeTypesFor } from "./node-types.js";
import { optionsFor } from "./options.js";

export interface ProjectOptions {
  readonly config: Config | undefined;
  readonly roots: readonly string[];
  /** The code is to be run by us, on Node, whatever the project's own module set-up is. */
  readonly isForNode?: boolean;
  /** Parsing them takes time, and few commands look at them. */
  readonly readsDocComments?: boolean | undefined;
  /** Its diagnostics will be asked for, `"again"` after each change. A native compiler then starts on them at once. */
  readonly checks?: "once" | "again" | undefined;
  /** Stands in for the file system. */
  readonly system?: ts.System | undefined;
  /** An earlier state of the same project, whose unchanged files are not parsed again. */
  readonly previous?: { readonly program: ts.Program } | undefined;
}

interface Opened {
  readonly program: ts.Program;
  readonly pending?: PendingVerdict | undefined;
}

function openLone(create: CreateProgram, roots: readonly string[], system: ts.System): ts.Program {
  const [root] = roots;
  if (root === undefined) return create([], system);
  const light = create([CONSOLE_PATH], lightSystem(system, roots));
  return isEnough(light) ? light : create(nodeTypesFor(root, system), system, light);
}

export function open(given: ProjectOptions): Opened {
  const {
    config,
    roots,
    isForNode = false,
    readsDocComments = false,
    system = ts.sys,
    previous,
    checks,
  } = given;
  const options = optionsFor(config, roots, system);
  // It would refuse `import` in a CommonJS file. What it means for the output, `emitFile` keeps.
  if (isForNode && options.verbatimModuleSyntax) {
    Object.assign(options, { verbatimModuleSyntax: false, preserveConstEnums: true });
  }
  const [root] = roots;
  const rootNames = [
    ...roots,
    ...(config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? []),
    // A project mostly brings Node's types itself.
    ...(config && isForNode && root !== undefined ? nodeTypesFor(root, system) : []),
  ];
  const native = config && nativeCompilerOf(config, system);
  const libraries = native && new Libraries(native.directory);
  const create: CreateProgram = (added, files, ...others) => {
    const earlier = previous ? [previous.program, ...others] : others;
    const host = compilerHost(options, files, earlier, readsDocComments);
    return ts.createProgram({
      rootNames: [...rootNames, ...added],
      options,
      host: libraries?.serve(host) ?? host,
    });
  };
  if (!config) return { program: openLone(create, roots, system) };
  if (!native || !libraries) return { program: create([], system) };

  const request = checkRequest(config, rootNames, options, {
    isForNode,
    staysWarm: checks === "again",
  });
  const pending = checks && startCheck(native, request);
  Object.assign(options, nativeOptions(config, native, libraries));
  return {
    program: checks ? lightestProgram(create, roots, native, system) : create([], system),
    pending,
  };
}
