// Hooks that let `import` load the program's modules. Before Node 22.15 they run in a thread of
// their own, and `next` returns a promise.
import type { LoadFnOutput, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CompiledModule } from "../modules/module.js";
import {
  registerModules,
  isProgramModule,
  moduleAt,
  modules,
  findSourceFile,
  withSourceMap,
} from "./registry.js";

type MaybePromise<T> = T | Promise<T>;

const BRIDGE_URL = JSON.stringify(pathToFileURL(require.resolve("./bridge.js")).href);

let entry: string | undefined;

export function initialize(data: {
  modules: readonly CompiledModule[];
  entry: string | undefined;
}): void {
  registerModules(data.modules);
  entry = data.entry;
}

function pathOf(url: string | undefined): string {
  return url?.startsWith("file:") ? fileURLToPath(url) : "";
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => MaybePromise<ResolveFnOutput>,
): MaybePromise<ResolveFnOutput> {
  const { parentURL, conditions } = context;
  if ([...conditions].includes("require")) return next(specifier, context);
  const link = modules.get(pathOf(parentURL))?.links[specifier];
  const resolveTo = (path: string, suffix = ""): ResolveFnOutput => ({
    url: pathToFileURL(path).href + suffix,
    shortCircuit: true,
  });
  if (link && link.kind !== "package") return resolveTo(link.path);

  const url =
    /^(\.|\/|file:)/.test(specifier) && URL.canParse(specifier, parentURL)
      ? new URL(specifier, parentURL)
      : undefined;
  const source = url && findSourceFile(pathOf(url.href));
  const sourceResult = source && resolveTo(source, url.search + url.hash);
  if (parentURL === undefined) entry ??= source;
  if (sourceResult && isProgramModule(pathOf(parentURL))) return sourceResult;

  const fallBack = (error: unknown): ResolveFnOutput => {
    const fallback = link ? resolveTo(link.path) : sourceResult;
    if (!fallback) throw error;
    return fallback;
  };
  try {
    const result = next(specifier, context);
    return result instanceof Promise ? result.catch(fallBack) : result;
  } catch (error) {
    return fallBack(error);
  }
}

/** The source of an ES module that re-exports a CommonJS one, which `require` loads only once. */
function facadeOf({ path, isAsync, isEsm, isPlainCommonJs, exportNames }: CompiledModule): string {
  const names = exportNames
    .filter((name) => name !== "default")
    .map((name) => JSON.stringify(name));
  return [
    `import bridge from ${BRIDGE_URL};`,
    `const loaded = bridge.load(${JSON.stringify(path)}, ${path === entry});`,
    isAsync ? "await loaded.finished;" : "",
    `export default loaded.exports${isPlainCommonJs ? "" : ".default"};`,
    ...names.map(
      (name, i) =>
        `let _${i} = loaded.exports[${name}]; export { _${i} as ${name} };` +
        (isEsm ? `bridge.watchExport(loaded.exports, ${name}, (value) => _${i} = value);` : ""),
    ),
  ].join("\n");
}

/**
 * Declares the CommonJS variables that an ES module uses. The text has no line break, so the source
 * map's lines stay right.
 */
function preludeOf({ path, needsHooks, wrapperNames: names }: CompiledModule): string {
  const isMain = path === entry;
  return [
    needsHooks ? `import.meta.main = ${isMain}; ` : "",
    names.length > 0
      ? `import __bridge from ${BRIDGE_URL}; const { ${names.join(", ")} } = __bridge.wrapperNames(${JSON.stringify(path)}, ${isMain}); `
      : "",
  ].join("");
}

export function load(
  url: string,
  context: { readonly conditions?: Iterable<string> },
  next: (url: string, context: object) => MaybePromise<LoadFnOutput>,
): MaybePromise<LoadFnOutput> {
  const path = pathOf(url);
  if (!isProgramModule(path) || [...(context.conditions ?? [])].includes("require")) {
    return next(url, context);
  }
  const module = moduleAt(path, "module");
  const source =
    module.format === "module"
      ? withSourceMap(preludeOf(module) + module.code, module)
      : facadeOf(module);
  return { format: "module", source, shortCircuit: true };
}
