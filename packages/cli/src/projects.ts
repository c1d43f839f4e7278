import { dirname } from "node:path";
import ts from "typescript";
import { ConfigError, findConfig, Project, type Config } from "#transformer";
import { badInput, Failure } from "./failure.js";

export function orFailure<T>(readConfig: () => T): T {
  try {
    return readConfig();
  } catch (error) {
    throw error instanceof ConfigError ? new Failure(error.message) : error;
  }
}

export function configFor(path: string, system?: ts.System): Config | undefined {
  return orFailure(() => findConfig(dirname(path), path, system));
}

export interface Source {
  readonly project: Project;
  readonly file: ts.SourceFile;
}

/** One file and all that it imports, under the nearest tsconfig.json. */
export function openSource(path: string, system?: ts.System): Source {
  const project = new Project({
    config: configFor(path, system),
    roots: [path],
    isForNode: true,
    system,
  });
  const file = project.fileAt(path);
  if (!file) throw badInput(`cannot read ${path}`);
  return { project, file };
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
