// Hooks that let `require` load the program's modules. Node loads each one under the path of its
// source.
import NodeModule from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { lazyRequire } from "../base/lazy-require.js";
import { HOST_VARIABLE, type CompiledModule } from "../modules/module.js";
import type { CommonJsModule, RequireCache } from "./commonjs.js";
import { isProgramModule, moduleAt, modules, findSourceFile, withSourceMap } from "./registry.js";

type ResolveFilename = (
  specifier: string,
  parent: CommonJsModule | undefined,
  ...rest: unknown[]
) => string;

/** The undocumented parts of Node that every CommonJS loader relies on. */
const internals = NodeModule as unknown as {
  readonly _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  readonly _cache: Partial<Record<string, CommonJsModule>>;
  _resolveFilename: ResolveFilename;
  _load(path: string, parent: null, isMain: boolean): unknown;
};

/**
 * The module that `load` is loading. Only that one may be asynchronous, since the caller can wait
 * for it.
 */
let awaitedPath: string | undefined;

/** Loads a CommonJS module of the program. */
export function load(path: string, isMain = false): CommonJsModule {
  awaitedPath = path;
  internals._load(path, null, isMain);
  return internals._cache[path] as CommonJsModule;
}

const requireCache: RequireCache = {
  load,
  has: (path) => internals._cache[path] !== undefined,
  set(path, exports): void {
    internals._cache[path] = Object.assign(new NodeModule(path) as CommonJsModule, {
      exports,
      loaded: true,
    });
  },
};

/** An ES module that was compiled to CommonJS still sees plain CommonJS as `import` does. */
function importAsNamespaces(nodeModule: CommonJsModule, module: CompiledModule): void {
  const { isEsmImport, namespaceOf } = lazyRequire<typeof import("../modules/interop.js")>(
    require.resolve("../modules/interop.js"),
  );
  const plainRequire = nodeModule.require.bind(nodeModule);
  nodeModule.require = (specifier: string): unknown => {
    const link = module.links[specifier];
    const needsNamespace =
      link && isEsmImport(module, link) && modules.get(link.path)?.isPlainCommonJs;
    return needsNamespace ? namespaceOf(plainRequire(specifier)) : plainRequire(specifier);
  };
}

function evaluate(nodeModule: CommonJsModule, module: CompiledModule): void {
  const { path, code, isAsync, wrapperNames } = module;
  if (isAsync && awaitedPath !== path) {
    throw new Error(`${path} awaits at its top level, so require() cannot load it. Import it.`);
  }
  if (module.isEsm) importAsNamespaces(nodeModule, module);
  const host = wrapperNames.includes(HOST_VARIABLE)
    ? lazyRequire<typeof import("./host.js")>(require.resolve("./host.js")).createHost(
        nodeModule,
        module,
        requireCache,
      )
    : undefined;
  // Inside an inner function, a former ES module can `await`, and can declare its own `__dirname`.
  const wrapped = `return ${isAsync ? "async " : ""}function (${HOST_VARIABLE}) { ${code}\n};`;
  const body = nodeModule._compile(withSourceMap(wrapped, module), path) as (
    host: unknown,
  ) => unknown;
  const result = body.call(nodeModule.exports, host);
  if (isAsync) nodeModule.finished = result;
}

function wrapResolve(next: ResolveFilename): ResolveFilename {
  return (specifier, parent, ...rest) => {
    const importer = modules.get(parent?.filename ?? "");
    const link = importer?.links[specifier];
    if (link?.kind === "own") return link.path;
    // An ES module links to the runtime's ESM build, but `require` needs the CommonJS one.
    if (link?.kind === "runtime") return link.path.replace(/mjs$/, "cjs");
    if (modules.has(specifier)) return specifier;

    const isPath = specifier.startsWith(".") || isAbsolute(specifier);
    const source = (): string | undefined =>
      isPath ? findSourceFile(resolve(dirname(parent?.filename ?? "."), specifier)) : undefined;
    try {
      return (importer && source()) ?? next(specifier, parent, ...rest);
    } catch (error) {
      const fallback = link?.path ?? source();
      if (fallback === undefined) throw error;
      return fallback;
    }
  };
}

let isInNodeModules = false;

export function installRequireHooks(): void {
  if (isInNodeModules) return;
  isInNodeModules = true;
  internals._resolveFilename = wrapResolve(internals._resolveFilename.bind(internals));
  // Node gives every extension that it does not know to the handler of ".js".
  for (const extension of Object.keys(internals._extensions).filter((each) =>
    /^\.[cm]?[jt]s$/.test(each),
  )) {
    const next = internals._extensions[extension];
    internals._extensions[extension] = (nodeModule, path) => {
      if (isProgramModule(path)) evaluate(nodeModule, moduleAt(path, "commonjs"));
      else next?.(nodeModule, path);
    };
  }
}
