// The TypeScript compiler as the phases see it, and the queries on it that several phases share.
import { posix } from "node:path";
import type ts from "typescript";
import type { Tap } from "./plan/taps.js";

/** The `typescript` module that the host runs. Each version numbers its node kinds differently. */
export type TypeScript = typeof ts;

export interface Compiler {
  /** @internal Left out of the declarations, so that the public entries do not import shapes. */
  readonly tap?: Tap;
  readonly ts: TypeScript;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
}

export function compilerOf(ts: TypeScript, program: ts.Program): Compiler {
  return { ts, checker: program.getTypeChecker(), options: program.getCompilerOptions() };
}

/** Whether a real path lies in an installed package. A linked package's real path does not. */
export function isInNodeModules(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

/** Whether the file is one of TypeScript's `lib.*.d.ts`, which share a folder with `Array`'s. */
export function isDefaultLibrary(compiler: Compiler, file: ts.SourceFile): boolean {
  const array = resolveName(compiler, "Array", undefined, compiler.ts.SymbolFlags.Value);
  const arrayFile = array?.valueDeclaration?.getSourceFile();
  return (
    arrayFile !== undefined && posix.dirname(arrayFile.fileName) === posix.dirname(file.fileName)
  );
}

/** Whether the file is the user's, and neither a default library nor in an installed package. */
export function isUserFile(program: ts.Program, file: ts.SourceFile): boolean {
  return !program.isSourceFileDefaultLibrary(file) && !isInNodeModules(file.fileName);
}

export function resolveAlias({ ts, checker }: Compiler, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol that `name` resolves to in the scope of a node or, with no node, globally. */
export function resolveName(
  compiler: Compiler,
  name: string,
  enclosingNode: ts.Node | undefined,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  const found = compiler.checker.resolveName(name, enclosingNode, meaning, false);
  return found && resolveAlias(compiler, compiler.checker.getExportSymbolOfSymbol(found));
}

/**
 * Whether inputln's runtime declares the symbol. The runtime's declaration files export the name
 * `InputlnDeclarations`, so the answer does not depend on where the package is installed.
 */
export function isRuntimeSymbol({ checker }: Compiler, symbol: ts.Symbol): boolean {
  const file = symbol.declarations?.[0]?.getSourceFile();
  const module = file && checker.getSymbolAtLocation(file);
  return module?.exports?.has("InputlnDeclarations" as ts.__String) ?? false;
}

/** Visits the node and its descendants, each before its children. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  const enter = (each: ts.Node): void => {
    visit(each);
    each.forEachChild(enter);
  };
  enter(node);
}

/** The module specifier of an import, a re-export or an `import()` type. */
export function moduleSpecifierOf(ts: TypeScript, node: ts.Node): ts.StringLiteralLike | undefined {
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
