// Teaches `require` the program's modules. Each is loaded by Node, as the file that it is.
import NodeModule, { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { HOST, type Module } from "../modules/module.js";
import { isOwn, moduleAt, modules, sourceFor, withMap } from "./registry.js";

export interface Loading extends NodeModule {
  _compile(code: string, path: string, format?: "module"): unknown;
  /** Settles when the top level of an asynchronous module has run. */
  finished?: unknown;
}

type Resolve = (specifier: string, parent: Loading | undefined, ...rest: unknown[]) => string;

/** What every loader of CommonJS uses, though Node does not document it. */
const internals = NodeModule as unknown as {
  readonly _extensions: Record<string, (module: Loading, path: string) => void>;
  readonly _cache: Partial<Record<string, Loading>>;
  _resolveFilename: Resolve;
  _load(path: string, parent: null, isMain: boolean): unknown;
};

/** The module whose loading will be waited for, if it awaits. */
let expected: string | undefined;

/** Loads a CommonJS module of the program. */
export function load(path: string, isMain = false): Loading {
  expected = path;
  internals._load(path, null, isMain);
  return internals._cache[path] as Loading;
}

export function isLoaded(path: string): boolean {
  return internals._cache[path] !== undefined;
}

/** Makes `require` give these exports for a path. */
export function provide(path: string, exports: unknown): void {
  internals._cache[path] = Object.assign(new NodeModule(path) as Loading, {
    exports,
    loaded: true,
  });
}

/** An ES module that was compiled to CommonJS still sees plain CommonJS as `import` does. */
function importAsNamespaces(loading: Loading, module: Module): void {
  const { isImported, namespaceOf } = createRequire(__filename)(
    "../modules/rules.js",
  ) as typeof import("../modules/rules.js");
  const require = loading.require.bind(loading);
  loading.require = (specifier: string): unknown => {
    const link = module.links[specifier];
    const isPlain = link && isImported(module, link) && modules.get(link.path)?.isPlainCommonJs;
    return isPlain ? namespaceOf(require(specifier)) : require(specifier);
  };
}

function run(loading: Loading, module: Module): void {
  const { path, code, isAsync, wrapperNames } = module;
  if (isAsync && expected !== path) {
    throw new Error(`${path} awaits at its top level, so require() cannot load it. Import it.`);
  }
  if (module.isEsm) importAsNamespaces(loading, module);
  const hosts = (): typeof import("./host.js") => createRequire(__filename)("./host.js") as never;
  const host = wrapperNames.includes(HOST) ? hosts().hostFor(loading, module) : undefined;
  // In a function of its own, what was an ES module can await, and can declare `__dirname`.
  const wrapped = `return ${isAsync ? "async " : ""}function (${HOST}) { ${code}\n};`;
  const body = loading._compile(withMap(wrapped, module), path) as (host: unknown) => unknown;
  const result = body.call(loading.exports, host);
  if (isAsync) loading.finished = result;
}

function resolving(next: Resolve): Resolve {
  return (specifier, parent, ...rest) => {
    const importer = modules.get(parent?.filename ?? "");
    const link = importer?.links[specifier];
    if (link?.kind === "own") return link.path;
    // From an ES module, the runtime's link is to its other build.
    if (link?.kind === "runtime") return link.path.replace(/mjs$/, "cjs");
    if (modules.has(specifier)) return specifier;

    const isPath = specifier.startsWith(".") || isAbsolute(specifier);
    const source = (): string | undefined =>
      isPath ? sourceFor(resolve(dirname(parent?.filename ?? "."), specifier)) : undefined;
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
  internals._resolveFilename = resolving(internals._resolveFilename.bind(internals));
  // Node gives every ending that it does not know to the handler of ".js".
  for (const ending of Object.keys(internals._extensions).filter((each) =>
    /^\.[cm]?[jt]s$/.test(each),
  )) {
    const next = internals._extensions[ending];
    internals._extensions[ending] = (loading, path) => {
      if (isOwn(path)) run(loading, moduleAt(path, "commonjs"));
      else next?.(loading, path);
    };
  }
}
