// A compiled program is plain data, so that it can be cached, linked, or sent to another thread.

export interface CompiledModule {
  readonly path: string;
  /** `"data"` is JSON or text, whose `code` gives its value as CommonJS. */
  readonly format: "commonjs" | "module" | "data";
  readonly code: string;
  readonly map: string | undefined;
  /** Node takes the source for an ES module, whatever it has been compiled to. */
  readonly isEsm: boolean;
  /** The source is written as CommonJS, so its default export is all of `module.exports`. */
  readonly isPlainCommonJs: boolean;
  /** The code is CommonJS that awaits at its top level, or that imports a module which does. */
  readonly isAsync: boolean;
  /**
   * The variables of CommonJS's wrapper, such as `require` and `__dirname`, that the code uses and
   * does not declare.
   */
  readonly wrapperNames: readonly string[];
  /**
   * The code is an ES module that awaits, calls `import()`, or asks `import.meta` for more than its
   * path.
   */
  readonly needsHooks: boolean;
  readonly exportNames: readonly string[];
  /**
   * Where each specifier leads. Node's own modules, and specifiers that do not resolve, are left
   * out.
   */
  readonly links: Readonly<Partial<Record<string, Link>>>;
}

/**
 * Whether a module that is compiled already will do where `wanted` is asked for. CommonJS will do
 * for every importer.
 */
export function satisfiesFormat(
  known: Pick<CompiledModule, "format"> | undefined,
  wanted: CompiledModule["format"],
): boolean {
  return known !== undefined && (known.format !== "module" || wanted === "module");
}

export interface Link {
  readonly path: string;
  /**
   * `"own"` is one of the program's modules. A package's path is only a fallback, for when Node
   * cannot resolve it.
   */
  readonly kind: "own" | "package" | "runtime";
  /** The source itself calls `require` with the specifier, and does not import it. */
  readonly isRequired: boolean;
}

/** The variable through which CommonJS code reaches its `ModuleHost`. */
export const HOST_VARIABLE = "__module";

/** What a loader gives CommonJS code in the place of the syntax that only an ES module has. */
export interface ModuleHost {
  readonly meta: object;
  /** `exports` and `require` serve a file that shadows those names. */
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly import: (specifier: string, options?: unknown) => Promise<unknown>;
  /** Settles once `require` can give the module, whose top level may await. */
  readonly load: (specifier: string) => Promise<unknown>;
}
