// The module loader of a bundle. Its functions are copied into each bundle as text, so they refer
// to nothing outside themselves, and their names count towards a bundle's size.
import type { ModuleHost } from "../../shared/modules/module.js";
import type { namespaceOf, LoaderAdapter, ModuleInstance } from "../../shared/modules/interop.js";

export interface WrapperVariables {
  readonly module: { exports: unknown };
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly __filename: string;
  readonly __dirname: string;
  readonly __module: ModuleHost | undefined;
}

/** By id, the entry first. */
type Modules = Record<string, (wrapper: WrapperVariables) => unknown>;

/**
 * For each module, the id that each specifier resolves to. A specifier of `import()` has the prefix
 * "import ".
 */
export type Links = Partial<Record<string, Partial<Record<string, string>>>>;

export function loader(
  modules: Modules,
  links: Links,
  hostFor?: (loading: LoaderState) => ModuleHost,
): void {
  const builtin = (name: string): unknown => {
    // Node 15 cannot require a name that starts with "node:", and an ES module has no `require`.
    const plain = name.replace(/^node:(?!test|sqlite|sea)/, "");
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return typeof require === "function" ? require(plain) : process.getBuiltinModule(plain);
  };
  const path = builtin("path") as typeof import("node:path");
  const [main = ""] = Object.keys(modules);
  const file = typeof __filename === "string" ? __filename : (process.argv[1] ?? "");
  const loaded = new Map<string, ModuleInstance>();

  function start(id: string, canWait: boolean): ModuleInstance {
    const known = loaded.get(id);
    if (known) return known;
    const module: ModuleInstance = { exports: {} };
    loaded.set(id, module);
    const filename = id === main ? file : path.join(file, "..", id);
    const load = (name: string): unknown => {
      const target = links[id]?.[name];
      return target ? start(target, false).exports : builtin(name);
    };
    module.finished = modules[id]?.call(module.exports, {
      module,
      exports: module.exports,
      require: Object.assign(load, { main: loaded.get(main) }),
      __filename: filename,
      __dirname: path.dirname(filename),
      __module: hostFor?.({ id, main, filename, links, loaded, load, start, builtin }),
    });
    if (module.finished instanceof Promise && !canWait) {
      throw new Error(`${id} awaits, so it cannot be required`);
    }
    return module;
  }
  start(main, true);
}

interface LoaderState {
  readonly id: string;
  readonly main: string;
  readonly filename: string;
  readonly links: Links;
  readonly loaded: ReadonlyMap<string, ModuleInstance>;
  readonly load: (name: string) => unknown;
  readonly start: (id: string, canWait: boolean) => ModuleInstance;
  readonly builtin: (name: string) => unknown;
}

/**
 * Makes the `LoaderAdapter` for one module of a bundle. This function is copied only into a bundle
 * with a module that needs a `ModuleHost`.
 */
export function bundleAdapter(
  { id, main, filename, links, loaded, load, start, builtin }: LoaderState,
  plainIds: readonly string[],
  toNamespace: typeof namespaceOf,
): LoaderAdapter {
  return {
    exports: loaded.get(id)?.exports,
    require: load,
    filename,
    isMain: id === main,
    builtin,
    find: (name, isDynamic) => links[id]?.[isDynamic ? `import ${name}` : name],
    hasBegun: (target) => loaded.has(target),
    start: (target) => start(target, true),
    isPlain: (target) => plainIds.includes(target),
    importExternal: (name) => Promise.resolve(toNamespace(builtin(name))),
  };
}
