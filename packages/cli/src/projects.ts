import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { stripVTControlCharacters } from "node:util";
import ts from "typescript";
import {
  ConfigError,
  findConfig,
  FORMAT_HOST,
  Project,
  type Config,
  type ReadFile,
} from "#transformer";
import { badInput, Failure } from "./failure.js";
import { colorsFor } from "./terminal.js";

/** The real path of a source file that the user named. */
export function sourcePath(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    throw badInput(stats ? `${file} is not a file` : `there is no file ${file}`);
  }
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw badInput(`${file} is not a TypeScript or JavaScript file`);
  }
  return realpathSync(file);
}

export function orFailure<T>(readConfig: () => T): T {
  try {
    return readConfig();
  } catch (error) {
    throw error instanceof ConfigError ? new Failure(error.message) : error;
  }
}

export function configFor(path: string, readFile?: ReadFile): Config | undefined {
  return orFailure(() => findConfig(dirname(path), path, readFile));
}

export interface Program {
  readonly project: Project;
  readonly entry: ts.SourceFile;
}

/** One file and all that it imports, under the nearest tsconfig.json. */
export function openProgram(file: string, readFile?: ReadFile): Program {
  const path = sourcePath(file);
  const project = new Project({
    config: configFor(path, readFile),
    roots: [path],
    isForNode: true,
    readFile,
  });
  const entry = project.fileAt(path);
  if (!entry) throw badInput(`cannot read ${file}`);
  return { project, entry };
}

function render(diagnostics: readonly ts.Diagnostic[]): string {
  const text = diagnostics
    .map((each) => ts.formatDiagnosticsWithColorAndContext([each], FORMAT_HOST).trimEnd())
    .join("\n\n");
  return colorsFor(process.stderr).isColorSupported ? text : stripVTControlCharacters(text);
}

/** Shows the warnings, and ends the command if there are errors. */
export function report(diagnostics: readonly ts.Diagnostic[]): void {
  const [errors = [], warnings = []] = [
    ts.DiagnosticCategory.Error,
    ts.DiagnosticCategory.Warning,
  ].map((wanted) => diagnostics.filter(({ category }) => category === wanted));
  if (warnings.length > 0) console.error(`${render(warnings)}\n`);
  if (errors.length === 0) return;
  throw new Failure(
    `${render(errors)}\n\nFound ${errors.length} error${errors.length === 1 ? "" : "s"}.`,
  );
}

/** The sources under a folder, for a project with no tsconfig.json. */
export function looseSources(directory: string): string[] {
  return ts.sys.readDirectory(
    directory,
    [".ts", ".tsx", ".mts", ".cts"],
    ["**/node_modules"],
    ["**/*"],
  );
}
