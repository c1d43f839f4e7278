// The loader of a bundle. Its text is copied into each, so it refers to nothing outside itself.
import type { Host } from "../compile/module.js";

export interface Wrapper {
  readonly module: { exports: unknown };
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly __filename: string;
  readonly __dirname: string;
  readonly __module: Host;
}

/** The entry is the first. */
type Modules = Record<string, (wrapper: Wrapper) => unknown>;

/** The module that each specifier of each module means, after "import " if it is for `import()`. */
export type Links = Partial<Record<string, Partial<Record<string, string>>>>;

export function loader(modules: Modules, links: Links): void {
  const builtin = (name: string): unknown => {
    // Node 15 cannot require a name that starts with "node:", and an ES module has no `require`.
    const plain = name.replace(/^node:(?!test|sqlite|sea)/, "");
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return typeof require === "function" ? require(plain) : process.getBuiltinModule(plain);
  };
  const path = builtin("path") as typeof import("node:path");
  const [main = ""] = Object.keys(modules);
  const file = typeof __filename === "string" ? __filename : (process.argv[1] ?? "");
  const loaded = new Map<string, { exports: unknown; finished?: unknown }>();

  function start(id: string, canWait: boolean): { exports: unknown; finished?: unknown } {
    const known = loaded.get(id);
    if (known) return known;
    const module: { exports: unknown; finished?: unknown } = { exports: {} };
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
      __module: {
        require: load,
        meta: {
          get url() {
            return (builtin("url") as typeof import("node:url")).pathToFileURL(filename).href;
          },
          filename,
          dirname: path.dirname(filename),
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
      },
    });
    if (module.finished instanceof Promise && !canWait) {
      throw new Error(`${id} awaits, so it cannot be required`);
    }
    return module;
  }
  start(main, true);
}
