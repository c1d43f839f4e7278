// The syntax of ES modules, for a file that runs as CommonJS.
import NodeModule, { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Host, Module } from "../modules/module.js";
import { isOwn, moduleAt, modules } from "./registry.js";
import { isLoaded, load, provide, type Loading } from "./require-hooks.js";

const namespaces = new WeakMap<Loading, object>();

async function importOwn(path: string): Promise<unknown> {
  const loading = load(path);
  await loading.finished;
  const exports = loading.exports as object;
  if (!moduleAt(path, "commonjs").isPlainCommonJs) return exports;
  if (!namespaces.has(loading)) namespaces.set(loading, { ...exports, default: exports });
  return namespaces.get(loading);
}

export function hostFor(loading: Loading, { path, links }: Module): Host {
  const require = createRequire(path);
  const url = pathToFileURL(path).href;
  const find = (specifier: string): string | undefined => {
    try {
      return require.resolve(specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier);
    } catch {
      return undefined;
    }
  };
  const urlOf = (specifier: string): string => {
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    const isPath = specifier.startsWith(".") || isAbsolute(specifier) || URL.canParse(specifier);
    return isPath ? new URL(specifier, url).href : pathToFileURL(require.resolve(specifier)).href;
  };

  /** Node's own `import()`, as if it were called in this file. */
  const importAsNode = (new NodeModule(path) as Loading)._compile(
    "return (specifier, options) => import(specifier, options);",
    path,
  ) as (specifier: string, options?: unknown) => Promise<unknown>;

  return {
    meta: { url, filename: path, dirname: dirname(path), main: loading.id === ".", resolve: urlOf },
    require,
    async import(given: string | URL, options?: unknown) {
      const specifier = String(given);
      const found = find(specifier) ?? "";
      if (isOwn(found)) return importOwn(found);
      const link = links[specifier];
      if (link?.kind === "runtime") return require(specifier) as unknown;
      return importAsNode(specifier, options).catch((error: unknown) => {
        // A file of a package that is named without its ending.
        const isUnfound = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR)/.test(
          (error as NodeJS.ErrnoException | undefined)?.code ?? "",
        );
        if (!link || !isUnfound) throw error;
        return importAsNode(pathToFileURL(link.path).href);
      });
    },
    async load(specifier) {
      const found = require.resolve(specifier);
      // One that has begun, and not finished, is waiting for this one: that is an import cycle.
      if (isLoaded(found)) return;
      try {
        if (modules.has(found)) await load(found).finished;
        else require(found);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
        provide(found, {
          __esModule: true,
          ...((await importAsNode(pathToFileURL(found).href)) as object),
        });
      }
    },
  };
}
