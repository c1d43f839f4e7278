// From a file to the JavaScript of every module that it loads: the step that `run` and `bundle` share.
import type { Format } from "#transformer";
import type { CheckedSources } from "./checked-sources.js";
import { compileModule, dataModule, type Job, type Tuning } from "./compile-module.js";
import { serves, type Module } from "../modules/module.js";
import { isEsmToNode } from "./resolve.js";
import { isInFunction, parseJavaScript, requestsIn } from "./syntax-facts.js";

/**
 * The modules, the entry first. Each has one format: Node's own for it, unless a `require` leads to
 * it, since that cannot wait for an ES module. With `format` as "commonjs", that is all of them.
 */
export function compile(
  entry: string,
  format: Format,
  sources: CheckedSources,
  tuning: Tuning = {},
): Module[] {
  const { system } = sources;
  const modules = new Map<string, Module>();

  function add(path: string, job: Pick<Job, "format" | "awaited">): Module {
    const module = /\.(json|txt)$/.test(path)
      ? dataModule(path, system)
      : compileModule(sources.open(path), { ...job, path, system, tuning });
    modules.set(path, module);
    return module;
  }

  function visit(path: string, importer: Format): void {
    const format = importer === "module" && isEsmToNode(path, system) ? "module" : "commonjs";
    if (serves(modules.get(path), format)) return;
    for (const link of Object.values(add(path, { format }).links)) {
      if (link?.kind === "own") visit(link.path, link.isRequired ? "commonjs" : format);
    }
  }
  visit(entry, format);

  const asynchronous = asynchronousAmong(modules);
  for (const { path, links } of asynchronous) {
    const awaited = (specifier: string): boolean => {
      const link = links[specifier];
      return link?.kind === "package" || [...asynchronous].some((each) => each.path === link?.path);
    };
    add(path, { format: "commonjs", awaited });
  }
  return [...modules.values()];
}

/** The CommonJS modules that await, and those that import one, however indirectly. */
function asynchronousAmong(modules: ReadonlyMap<string, Module>): Set<Module> {
  const commonJs = [...modules.values()].filter(({ format }) => format === "commonjs");
  const found = new Set(commonJs.filter(({ isAsync }) => isAsync));
  const imports = ({ code, links }: Module, path: string): boolean =>
    Object.values(links).some((link) => link?.path === path) &&
    requestsIn(parseJavaScript(code)).some(
      ({ node, specifier = "", isDynamic }) =>
        links[specifier]?.path === path && !isDynamic && !isInFunction(node),
    );
  for (const { path } of found) {
    for (const importer of commonJs) if (imports(importer, path)) found.add(importer);
  }
  return found;
}
