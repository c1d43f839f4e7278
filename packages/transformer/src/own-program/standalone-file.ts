// The options and declarations for a file with no tsconfig.json. Nothing here needs a file system.
import ts from "typescript";

/** The options are strict, and accept every way of writing an import. */
export const STANDALONE_FILE_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.esnext.d.ts"],
  // Otherwise each library would be looked for in node_modules first, which takes time.
  libReplacement: false,
  types: [],
  module: (ts.ModuleKind as Partial<typeof ts.ModuleKind>).Preserve ?? ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  jsx: ts.JsxEmit.Preserve,
};

/** A minimal declaration of `console`. Its methods have the signatures in Node's types. */
export const CONSOLE_TYPES = `declare var console: Console;
interface Console {
${["log", "error", "warn", "info", "debug"].map((name) => `${name}(message?: any, ...optionalParams: any[]): void;`).join("\n")}
}`;
