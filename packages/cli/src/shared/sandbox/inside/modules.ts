// Evaluates a program's modules, and the runtime's, anew for each job. V8 compiles each only once.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import { HOST_VARIABLE, type Link, type CompiledModule } from "../../modules/module.js";
import {
  isEsmImport,
  moduleHost,
  namespaceOf,
  type ModuleInstance,
} from "../../modules/interop.js";

type ModuleWrapper = (...wrapperValues: unknown[]) => unknown;

const wrappers = new Map<string, ModuleWrapper>();

function compileWrapper(path: string, getCode: () => string): ModuleWrapper {
  if (!wrappers.has(path)) {
    wrappers.set(
      path,
      (compileFunction(getCode(), [], { filename: path }) as () => ModuleWrapper)(),
    );
  }
  return wrappers.get(path) as ModuleWrapper;
}

/** A package that only `import` can resolve is loaded from where the compiler found it. */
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

/** `patchRuntime` may replace exports of the runtime's public entry. */
export function startProgram(
  modules: readonly CompiledModule[],
  patchRuntime: (entry: object) => object,
): ModuleInstance {
  const instances = new Map<string, ModuleInstance>();
  const moduleAt = (path: string): CompiledModule =>
    modules.find((each) => each.path === path) as CompiledModule;

  function loadRuntime(specifier: string, { path }: Link): unknown {
    if (!instances.has(path)) {
      const exports = {};
      compileWrapper(path, () => `return (exports, require) => {${readFileSync(path, "utf8")}\n};`)(
        exports,
        require,
      );
      instances.set(path, { exports: specifier === "inputln" ? patchRuntime(exports) : exports });
    }
    return instances.get(path)?.exports;
  }

  function start(path: string): ModuleInstance {
    const known = instances.get(path);
    if (known) return known;
    const module = moduleAt(path);
    const instance: ModuleInstance = { exports: {} };
    instances.set(path, instance);
    const ownPathOf = (specifier: string): string | undefined =>
      module.links[specifier]?.kind === "own" ? module.links[specifier].path : undefined;
    const load = (specifier: string): unknown => {
      const link = module.links[specifier];
      if (link?.kind === "runtime") return loadRuntime(specifier, link);
      if (link?.kind !== "own") return loadPackage(path, specifier, link);
      const target = start(link.path);
      const needsNamespace = isEsmImport(module, link) && moduleAt(link.path).isPlainCommonJs;
      return needsNamespace ? (target.namespace ??= namespaceOf(target.exports)) : target.exports;
    };
    const [main] = instances.values();
    const adapter = {
      exports: instance.exports,
      require: Object.assign(load, { main }),
      filename: path,
      isMain: instance === main,
      builtin: require,
      find: ownPathOf,
      hasBegun: (name: string) => instances.has(name),
      start,
      isPlain: (name: string) => moduleAt(name).isPlainCommonJs,
      importExternal: (specifier: string) => Promise.resolve(namespaceOf(load(specifier))),
    };
    const names = module.wrapperNames;
    const head = `${module.isAsync ? "async " : ""}function (${names.join()})`;
    const wrapperValues: Record<string, unknown> = {
      module: instance,
      exports: instance.exports,
      require: adapter.require,
      __filename: path,
      __dirname: dirname(path),
      [HOST_VARIABLE]: moduleHost(adapter, namespaceOf),
    };
    instance.finished = compileWrapper(path, () => `return ${head} {${module.code}\n};`).apply(
      instance.exports,
      names.map((name) => wrapperValues[name]),
    );
    return instance;
  }
  return start(modules[0]?.path ?? "");
}
