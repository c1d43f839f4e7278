// What `tsc` would say of a tsconfig.json. The hosts that only run or build a file ask for none of it.
import { dirname } from "node:path";
import ts from "typescript";
import type { Config } from "./config.js";
import { FILE_NOT_FOUND, MISSPELT_OPTION, NO_INPUTS, TYPES_NOT_FOUND } from "./diagnostic-codes.js";
import { installedVersion } from "./installed.js";

/** Below 0 if the project's TypeScript is older than ours. */
function compareVersions({ path }: Config, system: ts.System): number {
  const theirs = installedVersion("typescript", dirname(path), system) ?? ts.version;
  const [a = 0, b = 0] = [theirs, ts.version].map((version) => {
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return major * 100 + minor;
  });
  return a - b;
}

/** Options that cannot go together. Ours have been changed, so a program of no files is asked. */
function conflicts({ options }: Config): readonly ts.Diagnostic[] {
  const host = ts.createCompilerHost(options);
  return ts.createProgram({ rootNames: [], options, host }).getOptionsDiagnostics();
}

/** Only what the project's own TypeScript would surely say too: a newer one has more options. */
export function configErrors(
  config: Config,
  program: ts.Program,
  system: ts.System,
): ts.Diagnostic[] {
  const order = compareVersions(config, system);
  return [
    // The command reports a project with no input files in its own words.
    ...config.errors.filter(({ code }) =>
      order > 0 ? code === MISSPELT_OPTION : !NO_INPUTS.includes(code),
    ),
    ...(order === 0 ? conflicts(config) : []),
    ...program
      .getOptionsDiagnostics()
      .filter(({ code }) => code === FILE_NOT_FOUND || code === TYPES_NOT_FOUND),
  ];
}
