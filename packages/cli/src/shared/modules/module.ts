// A compiled program is plain data, so that it can be cached, linked, or sent to another thread.

export interface CompiledModule {
  readonly path: string;
  /** `"data"` is JSON or text, whose `code` gives its value as CommonJS. */
  readonly format: "commonjs" | "module" | "data";
  readonly code: string;
  readonly map: string | undefined;
  /** To Node it is an ES module, whatever it has been compiled to. */
  readonly isEsm: boolean;
  /** To Node it is CommonJS, whose default export is all of `module.exports`. */
  readonly isPlainCommonJs: boolean;
  /** CommonJS that awaits: itself, or a module that it imports. */
  readonly isAsync: boolean;
  /** Which of `require`, `__dirname` and their kind it uses and does not declare. */
  readonly wrapperNames: readonly string[];
  /** As an ES module, it awaits, calls `import()` or asks `import.meta` for more than its place. */
  readonly needsHooks: boolean;
  readonly exportNames: readonly string[];
  /** By specifier. Node's own modules, and what does not resolve, are left out. */
  readonly links: Readonly<Partial<Record<string, Link>>>;
}

/** CommonJS serves every importer, and so takes the place of the same file as an ES module. */
export function satisfiesFormat(
  known: Pick<CompiledModule, "format"> | undefined,
  wanted: CompiledModule["format"],
): boolean {
  return known !== undefined && (known.format !== "module" || wanted === "module");
}

export interface Link {
  readonly path: string;
  /** `"own"` is one of the program's modules. A package's path is only for when Node finds none. */
  readonly kind: "own" | "package" | "runtime";
  /** The source itself gives it to `require`. */
  readonly isRequired: boolean;
}

/** The name through which CommonJS code reaches its `Host`. */
export const HOST_VARIABLE = "__module";

/** What a loader gives CommonJS code in the place of the syntax that only an ES module has. */
export interface ModuleHost {
  readonly meta: object;
  /** For a file that declares these names itself. */
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly import: (specifier: string, options?: unknown) => Promise<unknown>;
  /** Settles once `require` can give the module, whose top level may await. */
  readonly load: (specifier: string) => Promise<unknown>;
}
