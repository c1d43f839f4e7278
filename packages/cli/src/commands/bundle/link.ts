// Gives each module an id in the bundle, and resolves each specifier to such an id.
import { dirname, relative, sep } from "node:path";
import type { CompiledModule } from "../../shared/modules/module.js";
import { isEsmImport, namespaceOf } from "../../shared/modules/interop.js";
import {
  isStrict,
  parseJavaScript,
  moduleRequestsIn,
} from "../../shared/compile/syntax-queries.js";

/** A module in a bundle. Its code is the body of a function that the loader calls once. */
export interface BundleModule extends Pick<CompiledModule, "code" | "isAsync" | "wrapperNames"> {
  readonly id: string;
  readonly isPlainCommonJs?: boolean;
  /** The code has no "use strict", and may rely on that. */
  readonly isSloppy?: boolean;
  readonly links: Record<string, string>;
}

/** An `import` or a `require` of a package, which may resolve to different files. */
export interface PackageUse {
  readonly id: string;
  readonly specifier: string;
  readonly importer: string;
  /** The file to take if the package exports none for this kind of use. */
  readonly fallback: string;
  readonly isImport: boolean;
}

export const RUNTIME_ID = "inputln";
export const PACKAGES_ID = "node_modules";

/** A module that exports `expression`, in which `from` stands for the exports of another module. */
function adapterModule(id: string, from: string, expression: string): BundleModule {
  const code = `const from = require("from");\nmodule.exports = ${expression};`;
  return { id, code, isAsync: false, wrapperNames: ["require", "module"], links: { from } };
}

export function link(modules: readonly CompiledModule[]): {
  linked: BundleModule[];
  packages: PackageUse[];
} {
  const entryFolder = dirname(modules[0]?.path ?? "");
  const idOf = (path: string): string => relative(entryFolder, path).replaceAll(sep, "/");
  const adapters = new Map<string, BundleModule>();
  const packages = new Map<string, PackageUse>();

  function targetOf(
    importer: CompiledModule,
    specifier: string,
    isDynamic: boolean,
  ): string | undefined {
    const link = importer.links[specifier];
    if (!link || link.kind === "runtime") return link && RUNTIME_ID;
    const id = idOf(link.path);
    const isImport = isDynamic || isEsmImport(importer, link);
    const adapterId = `${isImport ? "import" : "require"} ${id}`;
    if (link.kind === "package") {
      packages.set(adapterId, {
        id: adapterId,
        specifier,
        importer: importer.path,
        fallback: link.path,
        isImport,
      });
      adapters.set(
        adapterId,
        adapterModule(adapterId, PACKAGES_ID, `from[${JSON.stringify(adapterId)}]()`),
      );
      return adapterId;
    }
    // For `import()`, the host makes the namespace.
    if (
      isDynamic ||
      !isImport ||
      !modules.find(({ path }) => path === link.path)?.isPlainCommonJs
    ) {
      return id;
    }
    adapters.set(adapterId, adapterModule(adapterId, id, `(${namespaceOf.toString()})(from)`));
    return adapterId;
  }

  const linked = modules.map((module): BundleModule => {
    const links = moduleRequestsIn(parseJavaScript(module.code)).flatMap(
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
  return { linked: [...linked, ...adapters.values()], packages: [...packages.values()] };
}
