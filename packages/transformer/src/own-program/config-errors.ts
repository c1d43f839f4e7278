// The errors that `tsc` would report for a tsconfig.json. Hosts that only run or build a file do
// not ask for them.
import { dirname } from "node:path";
import ts from "typescript";
import type { Config } from "./config.js";
import { FILE_NOT_FOUND, MISSPELT_OPTION, NO_INPUTS, TYPES_NOT_FOUND } from "./diagnostic-codes.js";
import { installedVersion } from "./installed.js";

/** Negative if the project's TypeScript is an older minor release than ours, positive if newer. */
function compareVersions({ path }: Config, system: ts.System): number {
  const projectVersion = installedVersion("typescript", dirname(path), system) ?? ts.version;
  const [a = 0, b = 0] = [projectVersion, ts.version].map((version) => {
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return major * 100 + minor;
  });
  return a - b;
}

/**
 * The errors for options that conflict. Our own program has altered options, so an empty program
 * with the original ones is asked.
 */
function optionConflicts({ options }: Config): readonly ts.Diagnostic[] {
  const host = ts.createCompilerHost(options);
  return ts.createProgram({ rootNames: [], options, host }).getOptionsDiagnostics();
}

/**
 * The errors that the project's own TypeScript would surely report too. If that is newer than ours,
 * an option that we do not know may be valid.
 */
export function configErrors(
  config: Config,
  program: ts.Program,
  system: ts.System,
): ts.Diagnostic[] {
  const versionOrder = compareVersions(config, system);
  return [
    // The command reports a project with no input files in its own words.
    ...config.errors.filter(({ code }) =>
      versionOrder > 0 ? code === MISSPELT_OPTION : !NO_INPUTS.includes(code),
    ),
    ...(versionOrder === 0 ? optionConflicts(config) : []),
    ...program
      .getOptionsDiagnostics()
      .filter(({ code }) => code === FILE_NOT_FOUND || code === TYPES_NOT_FOUND),
  ];
}
