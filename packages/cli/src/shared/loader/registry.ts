// The compiled modules that this thread knows of.
import { statSync } from "node:fs";
import type { ModuleFormat } from "#transformer";
import { satisfiesFormat, type CompiledModule } from "../modules/module.js";
import { readCachedProgram, cacheKey, type CompiledProgram } from "../cache/programs.js";
import { lazyRequire } from "../base/lazy-require.js";

export const modules = new Map<string, CompiledModule>();

const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/;

/** Whether our loader must load the file, and not Node's. */
export function isProgramModule(path: string): boolean {
  return modules.has(path) || NEEDS_COMPILING.test(path);
}

export function registerModules(compiled: readonly CompiledModule[]): void {
  for (const module of compiled) {
    if (!satisfiesFormat(modules.get(module.path), module.format)) modules.set(module.path, module);
  }
}

export function compileCached(path: string, format: ModuleFormat): CompiledProgram {
  const cached = readCachedProgram(cacheKey(path, format));
  if (cached) return cached;
  const { withCompiler } = lazyRequire<typeof import("../cache/bytecode.js")>(
    require.resolve("../cache/bytecode.js"),
  );
  return withCompiler(
    require.resolve("../compile/compile-and-cache.js"),
    (exports: typeof import("../compile/compile-and-cache.js")) =>
      exports.compileAndCache(path, format),
  );
}

/**
 * Returns the module in a form that a loader of `format` can take. A module that no static import
 * led to is compiled now.
 */
export function moduleAt(path: string, format: ModuleFormat): CompiledModule {
  const known = modules.get(path);
  if (known && satisfiesFormat(known, format)) return known;
  const { modules: compiled, warnings } = compileCached(path, format);
  for (const warning of warnings) console.error(warning);
  registerModules(compiled);
  return modules.get(path) as CompiledModule;
}

/**
 * Finds the TypeScript source for a path that was computed at run time, and that may have a `.js`
 * extension or none.
 */
export function findSourceFile(path: string): string | undefined {
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...[".ts", ".tsx", "/index.ts", "/index.tsx"].map((suffix) => path + suffix),
  ];
  const isFile = (each: string): boolean => {
    try {
      return statSync(each).isFile();
    } catch {
      return false;
    }
  };
  return candidates.find((each) => NEEDS_COMPILING.test(each) && isFile(each));
}

/** Appends the module's source map as a comment, where Node and debuggers look for it. */
export function withSourceMap(code: string, { map }: CompiledModule): string {
  if (map === undefined) return code;
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}
