// From a file to the JavaScript of every module that it loads: the step that `run` and `bundle` share.
import type { ModuleFormat } from "#transformer";
import type { CheckedSources } from "./checked-sources.js";
import { compileModule, dataModule, type ModuleJob, type EmitOverrides } from "./compile-module.js";
import { satisfiesFormat, type CompiledModule } from "../modules/module.js";
import { isEsmToNode } from "./resolve.js";
import { isInFunction, parseJavaScript, moduleRequestsIn } from "./syntax-queries.js";

/**
 * Returns the modules, the entry first. Each gets the format that Node would give it, unless a
 * `require` leads to it, since that cannot wait for an ES module. If `format` is "commonjs", all
 * are CommonJS.
 */
export function compile(
  entry: string,
  format: ModuleFormat,
  sources: CheckedSources,
  overrides: EmitOverrides = {},
): CompiledModule[] {
  const { system } = sources;
  const modules = new Map<string, CompiledModule>();

  function add(path: string, job: Pick<ModuleJob, "format" | "shouldAwait">): CompiledModule {
    const module = /\.(json|txt)$/.test(path)
      ? dataModule(path, system)
      : compileModule(sources.open(path), { ...job, path, system, overrides });
    modules.set(path, module);
    return module;
  }

  function visit(path: string, importerFormat: ModuleFormat): void {
    const format = importerFormat === "module" && isEsmToNode(path, system) ? "module" : "commonjs";
    if (satisfiesFormat(modules.get(path), format)) return;
    for (const link of Object.values(add(path, { format }).links)) {
      if (link?.kind === "own") visit(link.path, link.isRequired ? "commonjs" : format);
    }
  }
  visit(entry, format);

  const asyncModules = findAsyncModules(modules);
  for (const { path, links } of asyncModules) {
    const shouldAwait = (specifier: string): boolean => {
      const link = links[specifier];
      return link?.kind === "package" || [...asyncModules].some((each) => each.path === link?.path);
    };
    add(path, { format: "commonjs", shouldAwait });
  }
  return [...modules.values()];
}

/** The CommonJS modules that await, and those that import one, however indirectly. */
function findAsyncModules(modules: ReadonlyMap<string, CompiledModule>): Set<CompiledModule> {
  const commonJs = [...modules.values()].filter(({ format }) => format === "commonjs");
  const found = new Set(commonJs.filter(({ isAsync }) => isAsync));
  const imports = ({ code, links }: CompiledModule, path: string): boolean =>
    Object.values(links).some((link) => link?.path === path) &&
    moduleRequestsIn(parseJavaScript(code)).some(
      ({ node, specifier = "", isDynamic }) =>
        links[specifier]?.path === path && !isDynamic && !isInFunction(node),
    );
  for (const { path } of found) {
    for (const importer of commonJs) if (imports(importer, path)) found.add(importer);
  }
  return found;
}
