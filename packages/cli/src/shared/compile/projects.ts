import { dirname } from "node:path";
import ts from "typescript";
import { ConfigError, findConfig, Project, type Config, type ProjectOptions } from "#transformer";
import { commandError, CommandError } from "../base/errors.js";

/** Turns an error in a tsconfig.json into one that ends the command with its message. */
export function withConfigErrors<T>(readConfig: () => T): T {
  try {
    return readConfig();
  } catch (error) {
    throw error instanceof ConfigError ? new CommandError(error.message) : error;
  }
}

export function configFor(path: string, system?: ts.System): Config | undefined {
  return withConfigErrors(() => findConfig(dirname(path), path, system));
}

export interface ProjectFile {
  readonly project: Project;
  readonly file: ts.SourceFile;
}

/**
 * The latest project of each name. The next one reuses its unchanged files, and so need not parse
 * them.
 */
export type ProjectCache = Map<string, Project>;

export function openProject(
  name: string,
  options: ProjectOptions,
  projectCache?: ProjectCache,
): Project {
  const project = new Project({
    ...options,
    checks: options.checks && (projectCache ? "again" : "once"),
    previous: projectCache?.get(name),
  });
  projectCache?.set(name, project);
  return project;
}

export interface OpenOptions extends Pick<
  ProjectOptions,
  "system" | "readsDocComments" | "checks"
> {
  readonly projectCache?: ProjectCache | undefined;
}

/** Opens a project of one file and all that it imports, under the nearest tsconfig.json. */
export function openSource(
  path: string,
  { projectCache, ...overrides }: OpenOptions = {},
): ProjectFile {
  const options = {
    ...overrides,
    config: configFor(path, overrides.system),
    roots: [path],
    isForNode: true,
  };
  const project = openProject(path, options, projectCache);
  const file = project.getSourceFile(path);
  if (!file) throw commandError(`cannot read ${path}`);
  return { project, file };
}

/** The sources under a folder, for a project with no tsconfig.json. */
export function sourcesUnder(directory: string, system = ts.sys): string[] {
  return system.readDirectory(
    directory,
    [".ts", ".tsx", ".mts", ".cts"],
    ["**/node_modules"],
    ["**/*"],
  );
}
