// The compiled modules that this thread knows of.
import { statSync } from "node:fs";
import type { Format } from "#transformer";
import { serves, type Module } from "../modules/module.js";
import { findCached, keyOf, type Compiled } from "../cache/programs.js";
import { loadLater } from "../base/load-later.js";

export const modules = new Map<string, Module>();

const TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/;

/** Whether the file is ours to load, and not Node's. */
export function isOwn(path: string): boolean {
  return modules.has(path) || TYPESCRIPT.test(path);
}

export function adopt(compiled: readonly Module[]): void {
  for (const module of compiled) {
    if (!serves(modules.get(module.path), module.format)) modules.set(module.path, module);
  }
}

export function compiledFor(path: string, format: Format): Compiled {
  const cached = findCached(keyOf(path, format));
  if (cached) return cached;
  const { loadCompiling } = loadLater<typeof import("../cache/bytecode.js")>(
    require.resolve("../cache/bytecode.js"),
  );
  const { exports, save } = loadCompiling<typeof import("../compile/compile-and-store.js")>(
    require.resolve("../compile/compile-and-store.js"),
  );
  const compiled = exports.compileAndStore(path, format);
  save();
  return compiled;
}

/** The module, as a loader of that format can take it. One that no static import led to is compiled now. */
export function moduleAt(path: string, format: Format): Module {
  const known = modules.get(path);
  if (known && serves(known, format)) return known;
  const { modules: compiled, warnings } = compiledFor(path, format);
  for (const warning of warnings) console.error(warning);
  adopt(compiled);
  return modules.get(path) as Module;
}

/** The source that a path which was computed at run time stands for, however its ending is spelt. */
export function sourceFor(path: string): string | undefined {
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...[".ts", ".tsx", "/index.ts", "/index.tsx"].map((ending) => path + ending),
  ];
  const isFile = (each: string): boolean => {
    try {
      return statSync(each).isFile();
    } catch {
      return false;
    }
  };
  return candidates.find((each) => TYPESCRIPT.test(each) && isFile(each));
}

/** The code with its source map, which Node and debuggers find at its end. */
export function withMap(code: string, { map }: Module): string {
  if (map === undefined) return code;
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}
