// What the native compiler is asked, so that it checks the files that ours has, under the project's own rules.
import type ts from "typescript";
import type { Config } from "../config.js";
import type { CheckRequest } from "./messages.js";

/** The rules about output hold for a whole project, and not for some of its files. */
const NO_OUTPUT = {
  noEmit: true,
  composite: false,
  incremental: false,
  rootDir: undefined,
  outDir: undefined,
  declarationDir: undefined,
  tsBuildInfoFile: undefined,
};

/** `ours` are the options of our own program, and `isForNode` says that it is to be run. */
export function checkRequest(
  config: Config,
  rootNames: readonly string[],
  ours: ts.CompilerOptions,
  { isForNode, staysWarm }: { isForNode: boolean; staysWarm: boolean },
): CheckRequest {
  const { fileNames, options, projectReferences } = config;
  const roots = new Set(rootNames);
  // We read the sources of a project that is referred to, where `tsc` needs it built.
  const isWhole =
    !isForNode &&
    !projectReferences?.length &&
    roots.size === fileNames.length &&
    fileNames.every((name) => roots.has(name));
  return {
    configPath: config.path,
    rootNames: isWhole ? undefined : [...roots],
    changes: {
      ...(!isWhole && { ...NO_OUTPUT, allowJs: ours.allowJs }),
      ...(isForNode && { skipLibCheck: true, verbatimModuleSyntax: false }),
      ...(ours.paths !== options.paths && { paths: ours.paths }),
    },
    staysWarm,
  };
}
