// Gives each module a name in the bundle, and says which of them each specifier means.
import { dirname, relative, sep } from "node:path";
import type { Module } from "../../shared/modules/module.js";
import { isImported, namespaceOf } from "../../shared/modules/rules.js";
import { isStrict, parseJavaScript, requestsIn } from "../../shared/compile/syntax-facts.js";
import type { PackageUse } from "./packages.js";

/** The body of a function that the loader calls once. */
export interface Part extends Pick<Module, "code" | "isAsync" | "wrapperNames"> {
  readonly id: string;
  readonly isPlainCommonJs?: boolean;
  /** It has no "use strict", and may rest on that. */
  readonly isSloppy?: boolean;
  readonly links: Record<string, string>;
}

export const RUNTIME = "inputln";
export const PACKAGES = "node_modules";

/** A part whose exports are an expression of those of another, which it calls `from`. */
function derived(id: string, from: string, expression: string): Part {
  const code = `const from = require("from");\nmodule.exports = ${expression};`;
  return { id, code, isAsync: false, wrapperNames: ["require", "module"], links: { from } };
}

export function link(modules: readonly Module[]): { parts: Part[]; packages: PackageUse[] } {
  const home = dirname(modules[0]?.path ?? "");
  const idOf = (path: string): string => relative(home, path).replaceAll(sep, "/");
  const extras = new Map<string, Part>();
  const packages = new Map<string, PackageUse>();

  function targetOf(importer: Module, specifier: string, isDynamic: boolean): string | undefined {
    const link = importer.links[specifier];
    if (!link || link.kind === "runtime") return link && RUNTIME;
    const id = idOf(link.path);
    const isImport = isDynamic || isImported(importer, link);
    const viewId = `${isImport ? "import" : "require"} ${id}`;
    if (link.kind === "package") {
      packages.set(viewId, {
        id: viewId,
        specifier,
        importer: importer.path,
        fallback: link.path,
        isImport,
      });
      extras.set(viewId, derived(viewId, PACKAGES, `from[${JSON.stringify(viewId)}]()`));
      return viewId;
    }
    // For `import()`, the host makes the namespace.
    if (
      isDynamic ||
      !isImport ||
      !modules.find(({ path }) => path === link.path)?.isPlainCommonJs
    ) {
      return id;
    }
    extras.set(viewId, derived(viewId, id, `(${namespaceOf.toString()})(from)`));
    return viewId;
  }

  const parts = modules.map((module): Part => {
    const links = requestsIn(parseJavaScript(module.code)).flatMap(
      ({ specifier = "", isDynamic }) => {
        const target = targetOf(module, specifier, isDynamic);
        return target === undefined
          ? []
          : [[isDynamic ? `import ${specifier}` : specifier, target] as const];
      },
    );
    return {
      ...module,
      isSloppy: module.format !== "data" && module.map === undefined && !isStrict(module.code),
      id: idOf(module.path),
      links: Object.fromEntries(links),
    };
  });
  return { parts: [...parts, ...extras.values()], packages: [...packages.values()] };
}
