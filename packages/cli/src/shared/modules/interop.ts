// How modules that were compiled to CommonJS see each other. `namespaceOf` and `moduleHost` are
// copied into bundles as text, so they refer to nothing outside themselves, and their names count
// towards a bundle's size.
import type { ModuleHost, Link, CompiledModule } from "./module.js";

/** Whether Node would load the module as `import` does, and not as `require`. */
export function isEsmImport(importer: CompiledModule, link: Link): boolean {
  return importer.isEsm && !link.isRequired;
}

/** The namespace object that `import` gives for a plain CommonJS module. */
export function namespaceOf(exports: unknown): object {
  return Object.defineProperty({ ...(exports as object), default: exports }, "__esModule", {
    value: true,
  });
}

export interface ModuleInstance {
  exports: unknown;
  /** Settles when the top level of an asynchronous module has run. */
  finished?: unknown;
  namespace?: object;
}

/**
 * What `moduleHost` needs from a loader, for one module. `run`, a sandbox and a bundle each have
 * their own.
 */
export interface LoaderAdapter extends Pick<ModuleHost, "exports" | "require"> {
  readonly filename: string;
  readonly isMain: boolean;
  /** Loads one of Node's own modules. */
  readonly builtin: (name: string) => unknown;
  readonly resolve?: (specifier: string) => string;
  /** The name of the program's module that a specifier leads to, if it leads to one. */
  readonly find: (specifier: string, isDynamic: boolean) => string | undefined;
  readonly hasBegun: (name: string) => boolean;
  /** Evaluates one of the program's modules, unless that has begun. */
  readonly start: (name: string) => ModuleInstance;
  /** Whether the module is plain CommonJS. */
  readonly isPlain: (name: string) => boolean;
  /** `importExternal` and `preloadExternal` serve the specifiers that `find` does not know. */
  readonly importExternal: ModuleHost["import"];
  readonly preloadExternal?: ModuleHost["load"];
}

export function moduleHost(place: LoaderAdapter, toNamespace: typeof namespaceOf): ModuleHost {
  const { exports, require, filename, builtin, resolve, find, start } = place;
  return {
    exports,
    require,
    meta: {
      get url() {
        return (builtin("url") as typeof import("node:url")).pathToFileURL(filename).href;
      },
      filename,
      dirname: (builtin("path") as typeof import("node:path")).dirname(filename),
      main: place.isMain,
      resolve,
    },
    async load(specifier) {
      const name = find(specifier, false);
      if (name === undefined) await place.preloadExternal?.(specifier);
      // A module that has begun and not finished is waiting for this one, in an import cycle.
      else if (!place.hasBegun(name)) await start(name).finished;
    },
    async import(given: string | URL, options) {
      // As with a real `import()`, the importer's own code continues first.
      const specifier = await Promise.resolve(String(given));
      const name = find(specifier, true);
      if (name === undefined) return place.importExternal(specifier, options);
      const started = start(name);
      await started.finished;
      return place.isPlain(name)
        ? (started.namespace ??= toNamespace(started.exports))
        : started.exports;
    },
  };
}
