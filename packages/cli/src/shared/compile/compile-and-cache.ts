// The entry to compiling for `run`, which loads this file, and so the compiler, only on a cache
// miss.
import type { ModuleFormat } from "#transformer";
import { DependencyTracker } from "../cache/dependencies.js";
import { trackingSystem } from "./tracking-system.js";
import { cacheKey, writeCachedProgram, type CompiledProgram } from "../cache/programs.js";
import { CheckedSources } from "./checked-sources.js";
import { compile } from "./compile.js";
import type { ProjectCache } from "./projects.js";

export function compileTracked(
  path: string,
  format: ModuleFormat,
  dependencies: DependencyTracker,
  projectCache?: ProjectCache,
): CompiledProgram {
  const sources = new CheckedSources(trackingSystem(dependencies), { projectCache });
  const modules = compile(path, format, sources);
  return {
    key: cacheKey(path, format),
    modules,
    warnings: [...sources.warnings],
    dependencies: dependencies.all,
  };
}

export function compileAndCache(path: string, format: ModuleFormat): CompiledProgram {
  const compiled = compileTracked(path, format, new DependencyTracker());
  writeCachedProgram(compiled);
  return compiled;
}
