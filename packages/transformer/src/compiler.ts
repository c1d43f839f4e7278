// The TypeScript compiler as the phases see it, and the queries on it that several phases share.
import { posix } from "node:path";
import type ts from "typescript";
import type { Tap } from "./plan/taps.js";

/** The `typescript` module that the host runs. Each version numbers its node kinds differently. */
export type TypeScript = typeof ts;

export interface Compiler {
  /** @internal The declarations of the public entries must not lead to those of shapes. */
  readonly tap?: Tap;
  readonly ts: TypeScript;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
}

export function compilerOf(ts: TypeScript, program: ts.Program): Compiler {
  return { ts, checker: program.getTypeChecker(), options: program.getCompilerOptions() };
}

/** Whether a real path is in a package that was installed. A linked one's is elsewhere. */
export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

/** Whether the file is one of the compiler's own libraries, which all lie beside the first. */
export function isBuiltIn(compiler: Compiler, file: ts.SourceFile): boolean {
  const array = lookUp(compiler, "Array", undefined, compiler.ts.SymbolFlags.Value);
  const first = array?.valueDeclaration?.getSourceFile();
  return first !== undefined && posix.dirname(first.fileName) === posix.dirname(file.fileName);
}

/** Whether the file is the user's, and not the compiler's or a package's. */
export function isOwnFile(program: ts.Program, file: ts.SourceFile): boolean {
  return !program.isSourceFileDefaultLibrary(file) && !isInstalled(file.fileName);
}

export function resolveAlias({ ts, checker }: Compiler, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What `name` means at `place`, or globally if there is no place. */
export function lookUp(
  compiler: Compiler,
  name: string,
  place: ts.Node | undefined,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  const found = compiler.checker.resolveName(name, place, meaning, false);
  return found && resolveAlias(compiler, compiler.checker.getExportSymbolOfSymbol(found));
}

/** Whether the runtime declares the symbol. Its files say so themselves, so no path is matched. */
export function isOurs({ checker }: Compiler, symbol: ts.Symbol): boolean {
  const file = symbol.declarations?.[0]?.getSourceFile();
  const module = file && checker.getSymbolAtLocation(file);
  return module?.exports?.has("InputlnDeclarations" as ts.__String) ?? false;
}

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  const enter = (each: ts.Node): void => {
    visit(each);
    each.forEachChild(enter);
  };
  enter(node);
}

/** The module that an import or a re-export names. */
export function specifierOf(ts: TypeScript, node: ts.Node): ts.StringLiteralLike | undefined {
  let specifier: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
    specifier = node.moduleSpecifier;
  } else if (
    ts.isImportEqualsDeclaration(node) &&
    ts.isExternalModuleReference(node.moduleReference)
  ) {
    specifier = node.moduleReference.expression;
  } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    specifier = node.argument.literal;
  }
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}
