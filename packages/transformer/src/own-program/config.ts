import { dirname, resolve } from "node:path";
import ts from "typescript";
import { formatDiagnostics } from "../diagnostics/diagnostic.js";
import {
  MISSPELT_OPTION,
  NO_INPUTS,
  UNKNOWN_OPTION,
  UNKNOWN_OPTION_VALUE,
  WRONG_OPTION_TYPE,
} from "./diagnostic-codes.js";

/** A parsed tsconfig.json. */
export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
}

export class ConfigError extends Error {}

/** The errors to ignore: the project may be for a newer compiler, and may list no files. */
const TOLERATED_CODES = new Set([
  UNKNOWN_OPTION,
  WRONG_OPTION_TYPE,
  MISSPELT_OPTION,
  UNKNOWN_OPTION_VALUE,
  ...NO_INPUTS,
]);

export function readConfig(path: string, system = ts.sys): Config {
  const text = system.readFile(path);
  if (text === undefined) throw new ConfigError(`Cannot read ${path}`);
  const source = ts.parseJsonText(path, text);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    system,
    dirname(path),
    undefined,
    path,
  );
  const errors = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !TOLERATED_CODES.has(code));
  if (errors.length > 0) throw new ConfigError(formatDiagnostics(ts, errors).trimEnd());
  return { ...parsed, path };
}

/**
 * The nearest tsconfig.json at or above a folder. If that does not include `file`, and a project
 * that it references does, that project's is taken instead.
 */
export function findConfig(directory: string, file?: string, system = ts.sys): Config | undefined {
  const path = ts.findConfigFile(directory, (candidate) => system.fileExists(candidate));
  if (path === undefined) return undefined;
  const nearest = readConfig(path, system);
  const includesFile = ({ fileNames }: Config): boolean =>
    fileNames.some((name) => resolve(name) === file);
  if (file === undefined || includesFile(nearest)) return nearest;
  return referencedConfigs(nearest, system).find(includesFile) ?? nearest;
}

/** The configurations of all the referenced projects, transitively, the nearest first. */
export function referencedConfigs(config: Config, system = ts.sys): Config[] {
  const found = new Map([[config.path, config]]);
  for (const { projectReferences = [] } of found.values()) {
    for (const path of projectReferences.map(ts.resolveProjectReferencePath)) {
      if (!found.has(path)) found.set(path, readConfig(path, system));
    }
  }
  return [...found.values()].slice(1);
}
