import { dirname } from "node:path";
import ts from "typescript";
import { ConfigError, findConfig, Project, type Config, type ProjectOptions } from "#transformer";
import { badInput, Failure } from "../base/failure.js";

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

/** The last project of each name, whose unchanged files the next one need not parse. */
export type Warm = Map<string, Project>;

export function openProject(name: string, options: ProjectOptions, warm?: Warm): Project {
  const project = new Project({
    ...options,
    checks: options.checks && (warm ? "again" : "once"),
    previous: warm?.get(name),
  });
  warm?.set(name, project);
  return project;
}

export interface Opening extends Pick<ProjectOptions, "system" | "readsDocComments" | "checks"> {
  readonly warm?: Warm | undefined;
}

/** One file and all that it imports, under the nearest tsconfig.json. */
export function openSource(path: string, { warm, ...given }: Opening = {}): Source {
  const options = {
    ...given,
    config: configFor(path, given.system),
    roots: [path],
    isForNode: true,
  };
  const project = openProject(path, options, warm);
  const file = project.fileAt(path);
  if (!file) throw badInput(`cannot read ${path}`);
  return { project, file };
}

/** The sources under a folder, for a project with no tsconfig.json. */
export function looseSources(directory: string, system = ts.sys): string[] {
  return system.readDirectory(
    directory,
    [".ts", ".tsx", ".mts", ".cts"],
    ["**/node_modules"],
    ["**/*"],
  );
}
