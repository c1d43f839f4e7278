// The `ModuleHost` under Node's own loader: `import()` and `import.meta` for a file that runs as
// CommonJS.
import NodeModule, { createRequire, isBuiltin } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ModuleHost, CompiledModule } from "../modules/module.js";
import { moduleHost, namespaceOf, type LoaderAdapter } from "../modules/interop.js";
import { isProgramModule, moduleAt } from "./registry.js";
import type { CommonJsModule, RequireCache } from "./commonjs.js";

export function createHost(
  nodeModule: CommonJsModule,
  { path, links }: CompiledModule,
  cache: RequireCache,
): ModuleHost {
  const require = createRequire(path);
  const url = pathToFileURL(path).href;
  const tryResolve = (specifier: string): string | undefined => {
    try {
      return require.resolve(specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier);
    } catch {
      return undefined;
    }
  };
  const resolveUrl = (specifier: string): string => {
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    const isPath = specifier.startsWith(".") || isAbsolute(specifier) || URL.canParse(specifier);
    return isPath ? new URL(specifier, url).href : pathToFileURL(require.resolve(specifier)).href;
  };

  /** Node's own `import()`, as if the module at `path` called it. */
  const importAsNode = (new NodeModule(path) as CommonJsModule)._compile(
    "return (specifier, options) => import(specifier, options);",
    path,
  ) as (specifier: string, options?: unknown) => Promise<unknown>;

  const externalLoading: Pick<LoaderAdapter, "importExternal" | "preloadExternal"> = {
    async importExternal(specifier, options) {
      const link = links[specifier];
      if (link?.kind === "runtime") return require(specifier) as unknown;
      return importAsNode(specifier, options).catch((error: unknown) => {
        // Node's `import()` rejects a package's file that is named without its extension, but the
        // compiler found it.
        const isNotFound = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR)/.test(
          (error as NodeJS.ErrnoException | undefined)?.code ?? "",
        );
        if (!link || !isNotFound) throw error;
        return importAsNode(pathToFileURL(link.path).href);
      });
    },
    async preloadExternal(specifier) {
      const found = require.resolve(specifier);
      try {
        require(found);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
        cache.set(found, {
          __esModule: true,
          ...((await importAsNode(pathToFileURL(found).href)) as object),
        });
      }
    },
  };
  const adapter: LoaderAdapter = {
    ...externalLoading,
    exports: nodeModule.exports,
    require: (specifier) => nodeModule.require(specifier) as unknown,
    filename: path,
    isMain: nodeModule.id === ".",
    builtin: require,
    resolve: resolveUrl,
    find: (specifier) => [tryResolve(specifier) ?? ""].find(isProgramModule),
    hasBegun: cache.has,
    start: cache.load,
    isPlain: (name) => moduleAt(name, "commonjs").isPlainCommonJs,
  };
  return moduleHost(adapter, namespaceOf);
}
