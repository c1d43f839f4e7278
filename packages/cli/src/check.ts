import ts from "typescript";
import { findConfig, Project, referencedConfigs, type Config } from "#transformer";
import { report } from "./diagnostics.js";
import { badInput } from "./failure.js";
import { configFor, looseSources, orFailure } from "./projects.js";
import { sourcePath } from "./source-path.js";

interface Group {
  readonly config: Config | undefined;
  readonly roots: string[];
}

function groupsOf(files: readonly string[]): Group[] {
  const groups = new Map<string | undefined, Group>();
  for (const path of files.map(sourcePath)) {
    const config = configFor(path);
    const group = groups.get(config?.path) ?? { config, roots: [] };
    group.roots.push(path);
    groups.set(config?.path, group);
  }
  return [...groups.values()];
}

function projectGroups(): Group[] {
  const nearest = orFailure(() => findConfig(process.cwd()));
  if (!nearest) return [{ config: undefined, roots: looseSources(process.cwd()) }];
  return [nearest, ...orFailure(() => referencedConfigs(nearest))].map((config) => ({
    config,
    roots: config.fileNames,
  }));
}

export function check(files: readonly string[]): void {
  const groups = (files.length > 0 ? groupsOf(files) : projectGroups()).filter(
    ({ roots }) => roots.length > 0,
  );
  if (groups.length === 0) throw badInput("there are no TypeScript files to check here");
  report(
    ts.sortAndDeduplicateDiagnostics(
      groups.flatMap((group) => new Project(group).allDiagnostics()),
    ),
  );
}
