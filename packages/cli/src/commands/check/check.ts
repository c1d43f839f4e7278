import ts from "typescript";
import { configErrors, findConfig, referencedConfigs, type Config } from "#transformer";
import { report } from "../../shared/compile/diagnostics.js";
import { badInput } from "../../shared/base/failure.js";
import {
  configFor,
  looseSources,
  openProject,
  orFailure,
  type Warm,
} from "../../shared/compile/projects.js";
import { sourcePath } from "../../shared/base/source-path.js";

interface Group {
  readonly config: Config | undefined;
  readonly roots: string[];
}

function groupsOf(files: readonly string[], system: ts.System): Group[] {
  const groups = new Map<string | undefined, Group>();
  for (const path of files.map(sourcePath)) {
    const config = configFor(path, system);
    const group = groups.get(config?.path) ?? { config, roots: [] };
    group.roots.push(path);
    groups.set(config?.path, group);
  }
  return [...groups.values()];
}

function projectGroups(system: ts.System): Group[] {
  const nearest = orFailure(() => findConfig(process.cwd(), undefined, system));
  if (!nearest) return [{ config: undefined, roots: looseSources(process.cwd(), system) }];
  return [nearest, ...orFailure(() => referencedConfigs(nearest, system))].map((config) => ({
    config,
    roots: config.fileNames,
  }));
}

export function check(files: readonly string[], system = ts.sys, warm?: Warm): void {
  const groups = (files.length > 0 ? groupsOf(files, system) : projectGroups(system)).filter(
    ({ roots }) => roots.length > 0,
  );
  if (groups.length === 0) throw badInput("there are no TypeScript files to check here");
  report(
    ts.sortAndDeduplicateDiagnostics(
      groups.flatMap(({ config, roots }) => {
        const project = openProject(
          config?.path ?? "",
          { config, roots, system, checks: "once" },
          warm,
        );
        const diagnostics = project.allDiagnostics();
        if (!config || project.nativeErrors()) return diagnostics;
        return [...configErrors(config, project.program, system), ...diagnostics];
      }),
    ),
  );
}
