// Builds the request that makes the native compiler check our program's files, under the project's
// options.
import type ts from "typescript";
import type { Config } from "../config.js";
import type { CheckRequest } from "./messages.js";

/** Turns off the options for output, whose checks hold only for a project with all its files. */
const NO_OUTPUT = {
  noEmit: true,
  composite: false,
  incremental: false,
  rootDir: undefined,
  outDir: undefined,
  declarationDir: undefined,
  tsBuildInfoFile: undefined,
};

/** `ourOptions` are those of our own program, and `isForNode` says that we are to run it. */
export function createCheckRequest(
  config: Config,
  rootNames: readonly string[],
  ourOptions: ts.CompilerOptions,
  { isForNode, staysWarm }: { isForNode: boolean; staysWarm: boolean },
): CheckRequest {
  const { fileNames, options, projectReferences } = config;
  const roots = new Set(rootNames);
  // Our program reads a referenced project's sources, whereas `tsc` would need that project built.
  const isWholeProject =
    !isForNode &&
    !projectReferences?.length &&
    roots.size === fileNames.length &&
    fileNames.every((name) => roots.has(name));
  return {
    configPath: config.path,
    rootNames: isWholeProject ? undefined : [...roots],
    optionOverrides: {
      ...(!isWholeProject && { ...NO_OUTPUT, allowJs: ourOptions.allowJs }),
      ...(isForNode && { skipLibCheck: true, verbatimModuleSyntax: false }),
      ...(ourOptions.paths !== options.paths && { paths: ourOptions.paths }),
    },
    staysWarm,
  };
}
