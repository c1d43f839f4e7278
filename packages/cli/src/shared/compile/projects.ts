import { dirname } from "node:path";
import ts from "typescript";
import { ConfigError, findConfig, Project, type Config, type ProjectOptions } from "#transformer";
import { commandError, CommandError } from "../base/errors.js";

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

/** The last project of each name, whose unchanged files the next one need not parse. */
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

/** One file and all that it imports, under the nearest tsconfig.json. */
export function openSource(
  path: string,
  { projectCache, ...given }: OpenOptions = {},
): ProjectFile {
  const options = {
    ...given,
    config: configFor(path, given.system),
    roots: [path],
    isForNode: true,
  };
  const project = openProject(path, options, projectCache);
  const file = project.fileAt(path);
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
