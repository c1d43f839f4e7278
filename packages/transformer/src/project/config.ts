import { dirname, resolve } from "node:path";
import ts from "typescript";
import { formatDiagnostics } from "../diagnostics/problem.js";

export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
}

export class ConfigError extends Error {}

export type ReadFile = (path: string) => string | undefined;

/** The project may be written for a newer compiler, and may list no files of its own. */
const TOLERATED = new Set([5023, 5024, 5025, 6046, 18002, 18003]);

export function readConfig(
  path: string,
  readFile: ReadFile = (each) => ts.sys.readFile(each),
): Config {
  const text = readFile(path);
  if (text === undefined) throw new ConfigError(`Cannot read ${path}`);
  const source = ts.parseJsonText(path, text);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    { ...ts.sys, readFile },
    dirname(path),
    undefined,
    path,
  );
  const errors = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !TOLERATED.has(code));
  if (errors.length > 0) throw new ConfigError(formatDiagnostics(ts, errors).trimEnd());
  return { ...parsed, path };
}

/** The nearest tsconfig.json above a folder or, if that only refers to others, the one with `file`. */
export function findConfig(
  directory: string,
  file?: string,
  readFile: ReadFile = (each) => ts.sys.readFile(each),
): Config | undefined {
  const path = ts.findConfigFile(directory, (candidate) => readFile(candidate) !== undefined);
  if (path === undefined) return undefined;
  const nearest = readConfig(path, readFile);
  const includesFile = ({ fileNames }: Config): boolean =>
    fileNames.some((name) => resolve(name) === file);
  if (file === undefined || includesFile(nearest)) return nearest;
  return referencedConfigs(nearest, readFile).find(includesFile) ?? nearest;
}

export function referencedConfigs(
  { projectReferences = [] }: Config,
  readFile?: ReadFile,
): Config[] {
  return projectReferences.map((reference) =>
    readConfig(ts.resolveProjectReferencePath(reference), readFile),
  );
}
