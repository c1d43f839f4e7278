// How a file with no tsconfig.json is checked. Nothing here needs a file system.
import ts from "typescript";

/** Strict, and open to every way of writing an import. */
export const LONE_FILE_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.esnext.d.ts"],
  // Each library would be looked for in node_modules first.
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

/** The methods are as Node's types declare them. */
export const CONSOLE_TYPES = `declare var console: Console;
interface Console {
${["log", "error", "warn", "info", "debug"].map((name) => `${name}(message?: any, ...optionalParams: any[]): void;`).join("\n")}
}`;
