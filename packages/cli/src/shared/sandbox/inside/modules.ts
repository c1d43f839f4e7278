// Runs a program's modules, and the runtime's, anew for each case. Each is compiled only once.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { HOST, type Link, type Module } from "../../modules/module.js";
import { isImported, moduleHost, namespaceOf, type Started } from "../../modules/rules.js";

type Body = (...given: unknown[]) => unknown;

const RUNTIME = dirname(require.resolve("#primitives"));
const bodies = new Map<string, Body>();

function bodyOf(path: string, make: () => string): Body {
  if (!bodies.has(path)) {
    bodies.set(path, (compileFunction(make(), [], { filename: path }) as () => Body)());
  }
  return bodies.get(path) as Body;
}

/** One that only `import` can find is loaded from where the compiler found it. */
function loadPackage(importer: string, specifier: string, link: Link | undefined): unknown {
  const load = createRequire(importer);
  let found;
  try {
    found = load.resolve(specifier);
  } catch (error) {
    if (!link) throw error;
  }
  return load(found ?? link?.path ?? specifier);
}

/** `adapt` may put something else in the place of the runtime's public entry. */
export function startProgram(
  modules: readonly Module[],
  adapt: (entry: object) => object,
): Started {
  const started = new Map<string, Started>();
  const moduleAt = (path: string): Module => modules.find((each) => each.path === path) as Module;

  function runtime(specifier: string): unknown {
    const path = join(RUNTIME, `${specifier.split("/")[1] ?? "index"}.cjs`);
    if (!started.has(path)) {
      const exports = {};
      bodyOf(path, () => `return (exports, require) => {${readFileSync(path, "utf8")}\n};`)(
        exports,
        require,
      );
      started.set(path, { exports: specifier.includes("/") ? exports : adapt(exports) });
    }
    return started.get(path)?.exports;
  }

  function start(path: string): Started {
    const known = started.get(path);
    if (known) return known;
    const [module, own] = [moduleAt(path), { exports: {} } as Started];
    started.set(path, own);
    const ownPathOf = (specifier: string): string | undefined =>
      module.links[specifier]?.kind === "own" ? module.links[specifier].path : undefined;
    const load = (specifier: string): unknown => {
      const link = module.links[specifier];
      if (link?.kind === "runtime") return runtime(specifier);
      if (link?.kind !== "own") return loadPackage(path, specifier, link);
      const target = start(link.path);
      const isViewed = isImported(module, link) && moduleAt(link.path).isPlainCommonJs;
      return isViewed ? (target.namespace ??= namespaceOf(target.exports)) : target.exports;
    };
    const [main] = started.values();
    const place = {
      exports: own.exports,
      require: Object.assign(load, { main }),
      filename: path,
      isMain: own === main,
      builtin: require,
      find: ownPathOf,
      hasBegun: (name: string) => started.has(name),
      start,
      isPlain: (name: string) => moduleAt(name).isPlainCommonJs,
      importOther: (specifier: string) => Promise.resolve(namespaceOf(load(specifier))),
    };
    const names = module.wrapperNames;
    const head = `${module.isAsync ? "async " : ""}function (${names.join()})`;
    const given: Record<string, unknown> = {
      module: own,
      exports: own.exports,
      require: place.require,
      __filename: path,
      __dirname: dirname(path),
      [HOST]: moduleHost(place, namespaceOf),
    };
    own.finished = bodyOf(path, () => `return ${head} {${module.code}\n};`).apply(
      own.exports,
      names.map((name) => given[name]),
    );
    return own;
  }
  return start(modules[0]?.path ?? "");
}
