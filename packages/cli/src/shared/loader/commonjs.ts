// The types that the `require` hooks share with the `ModuleHost`, which is loaded only on demand.
import type NodeModule from "node:module";

export interface CommonJsModule extends NodeModule {
  _compile(code: string, path: string, format?: "module"): unknown;
  /** Settles when the top level of an asynchronous module has run. */
  finished?: unknown;
}

/** Node's cache of CommonJS modules, by path. */
export interface RequireCache {
  /** Whether the module has begun to load. */
  readonly has: (path: string) => boolean;
  /** Loads one of the program's modules, unless it is in the cache. */
  readonly load: (path: string) => CommonJsModule;
  /** Makes `require` give these exports for a path. */
  readonly set: (path: string, exports: unknown) => void;
}
