import ts from "typescript";
import { configErrors, findConfig, referencedConfigs, type Config } from "#transformer";
import { reportDiagnostics } from "../../shared/compile/diagnostics.js";
import { commandError } from "../../shared/base/errors.js";
import {
  configFor,
  sourcesUnder,
  openProject,
  withConfigErrors,
  type ProjectCache,
} from "../../shared/compile/projects.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";

/** Files that are checked together, as one project. */
interface RootGroup {
  readonly config: Config | undefined;
  readonly roots: string[];
}

function groupByConfig(files: readonly string[], system: ts.System): RootGroup[] {
  const groups = new Map<string | undefined, RootGroup>();
  for (const path of files.map(resolveSourcePath)) {
    const config = configFor(path, system);
    const group = groups.get(config?.path) ?? { config, roots: [] };
    group.roots.push(path);
    groups.set(config?.path, group);
  }
  return [...groups.values()];
}

function projectGroups(system: ts.System): RootGroup[] {
  const nearest = withConfigErrors(() => findConfig(process.cwd(), undefined, system));
  if (!nearest) return [{ config: undefined, roots: sourcesUnder(process.cwd(), system) }];
  return [nearest, ...withConfigErrors(() => referencedConfigs(nearest, system))].map((config) => ({
    config,
    roots: config.fileNames,
  }));
}

export function check(
  files: readonly string[],
  system = ts.sys,
  projectCache?: ProjectCache,
): void {
  const groups = (files.length > 0 ? groupByConfig(files, system) : projectGroups(system)).filter(
    ({ roots }) => roots.length > 0,
  );
  if (groups.length === 0) throw commandError("there are no TypeScript files to check here");
  reportDiagnostics(
    ts.sortAndDeduplicateDiagnostics(
      groups.flatMap(({ config, roots }) => {
        const project = openProject(
          config?.path ?? "",
          { config, roots, system, checks: "once" },
          projectCache,
        );
        const diagnostics = project.allDiagnostics();
        if (!config || project.nativeDiagnostics()) return diagnostics;
        return [...configErrors(config, project.program, system), ...diagnostics];
      }),
    ),
  );
}
