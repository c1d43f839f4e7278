// The loader of a bundle. Its text is copied into each, so it refers to nothing outside itself.
import type { Host } from "../../shared/modules/module.js";

export interface Wrapper {
  readonly module: { exports: unknown };
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly __filename: string;
  readonly __dirname: string;
  readonly __module: Host | undefined;
}

interface Module {
  exports: unknown;
  finished?: unknown;
}

/** The entry is the first. */
type Modules = Record<string, (wrapper: Wrapper) => unknown>;

/** The module that each specifier of each module means, after "import " if it is for `import()`. */
export type Links = Partial<Record<string, Partial<Record<string, string>>>>;

export function loader(modules: Modules, links: Links, hostFor?: typeof moduleHost): void {
  const builtin = (name: string): unknown => {
    // Node 15 cannot require a name that starts with "node:", and an ES module has no `require`.
    const plain = name.replace(/^node:(?!test|sqlite|sea)/, "");
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return typeof require === "function" ? require(plain) : process.getBuiltinModule(plain);
  };
  const path = builtin("path") as typeof import("node:path");
  const [main = ""] = Object.keys(modules);
  const file = typeof __filename === "string" ? __filename : (process.argv[1] ?? "");
  const loaded = new Map<string, Module>();

  function start(id: string, canWait: boolean): Module {
    const known = loaded.get(id);
    if (known) return known;
    const module: Module = { exports: {} };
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

interface Loading {
  readonly id: string;
  readonly main: string;
  readonly filename: string;
  readonly links: Links;
  readonly loaded: ReadonlyMap<string, Module>;
  readonly load: (name: string) => unknown;
  readonly start: (id: string, canWait: boolean) => Module;
  readonly builtin: (name: string) => unknown;
}

/** What CommonJS lacks of an ES module. Only a bundle that needs it has a copy. */
export function moduleHost({
  id,
  main,
  filename,
  links,
  loaded,
  load,
  start,
  builtin,
}: Loading): Host {
  return {
    require: load,
    meta: {
      get url() {
        return (builtin("url") as typeof import("node:url")).pathToFileURL(filename).href;
      },
      filename,
      dirname: (builtin("path") as typeof import("node:path")).dirname(filename),
      main: id === main,
    },
    async load(name) {
      const target = links[id]?.[name] ?? "";
      if (!loaded.has(target)) await start(target, true).finished;
    },
    async import(name) {
      const target = links[id]?.[`import ${name}`];
      await Promise.resolve();
      if (!target) return { ...(builtin(name) as object), default: builtin(name) };
      await start(target, true).finished;
      return start(target, true).exports;
    },
  };
}
