// Teaches `require` the program's modules. Each is loaded by Node, as the file that it is.
import NodeModule, { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { HOST_VARIABLE, type CompiledModule } from "../modules/module.js";
import { isProgramModule, moduleAt, modules, findSourceFile, withSourceMap } from "./registry.js";

export interface CommonJsModule extends NodeModule {
  _compile(code: string, path: string, format?: "module"): unknown;
  /** Settles when the top level of an asynchronous module has run. */
  finished?: unknown;
}

type ResolveFilename = (
  specifier: string,
  parent: CommonJsModule | undefined,
  ...rest: unknown[]
) => string;

/** What every loader of CommonJS uses, though Node does not document it. */
const internals = NodeModule as unknown as {
  readonly _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  readonly _cache: Partial<Record<string, CommonJsModule>>;
  _resolveFilename: ResolveFilename;
  _load(path: string, parent: null, isMain: boolean): unknown;
};

/** The module whose loading will be waited for, if it awaits. */
let awaitedPath: string | undefined;

/** Loads a CommonJS module of the program. */
export function load(path: string, isMain = false): CommonJsModule {
  awaitedPath = path;
  internals._load(path, null, isMain);
  return internals._cache[path] as CommonJsModule;
}

export function isLoaded(path: string): boolean {
  return internals._cache[path] !== undefined;
}

/** Makes `require` give these exports for a path. */
export function seedRequireCache(path: string, exports: unknown): void {
  internals._cache[path] = Object.assign(new NodeModule(path) as CommonJsModule, {
    exports,
    loaded: true,
  });
}

/** An ES module that was compiled to CommonJS still sees plain CommonJS as `import` does. */
function importAsNamespaces(nodeModule: CommonJsModule, module: CompiledModule): void {
  const { isEsmImport, namespaceOf } = createRequire(__filename)(
    "../modules/interop.js",
  ) as typeof import("../modules/interop.js");
  const require = nodeModule.require.bind(nodeModule);
  nodeModule.require = (specifier: string): unknown => {
    const link = module.links[specifier];
    const isPlain = link && isEsmImport(module, link) && modules.get(link.path)?.isPlainCommonJs;
    return isPlain ? namespaceOf(require(specifier)) : require(specifier);
  };
}

function evaluate(nodeModule: CommonJsModule, module: CompiledModule): void {
  const { path, code, isAsync, wrapperNames } = module;
  if (isAsync && awaitedPath !== path) {
    throw new Error(`${path} awaits at its top level, so require() cannot load it. Import it.`);
  }
  if (module.isEsm) importAsNamespaces(nodeModule, module);
  const loadHostModule = (): typeof import("./host.js") =>
    createRequire(__filename)("./host.js") as never;
  const host = wrapperNames.includes(HOST_VARIABLE)
    ? loadHostModule().hostFor(nodeModule, module)
    : undefined;
  // In a function of its own, what was an ES module can await, and can declare `__dirname`.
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
    // From an ES module, the runtime's link is to its other build.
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

let isInstalled = false;

export function installRequireHooks(): void {
  if (isInstalled) return;
  isInstalled = true;
  internals._resolveFilename = wrapResolve(internals._resolveFilename.bind(internals));
  // Node gives every ending that it does not know to the handler of ".js".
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
