import type { DependencyTracker } from "../cache/dependencies.js";
import type { CompiledProgram } from "../cache/programs.js";
import { resolveSourcePath } from "../base/source-path.js";
import { compileTracked } from "../compile/compile-and-cache.js";
import type { ProjectCache } from "../compile/projects.js";

/** Kept between the runs of a watch, so that unchanged files are not parsed again. */
export const projectCache: ProjectCache = new Map();

export function recompile(file: string, dependencies: DependencyTracker): CompiledProgram {
  dependencies.track("file", file);
  return compileTracked(resolveSourcePath(file), "module", dependencies, projectCache);
}
