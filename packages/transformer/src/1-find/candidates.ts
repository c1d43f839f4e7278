import type ts from "typescript";
import { resolveAlias, type Compiler } from "../compiler.js";
import { candidateOf } from "./macros.js";
import { markerOf } from "./marker-symbols.js";

const DOLLAR_NAMES = /\$(?!\{)[\p{ID_Continue}$]*/gu;

/** The names that an import statement binds. */
export function bindingsOf({ ts }: Pick<Compiler, "ts">, statement: ts.Statement): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { name, namedBindings } = statement.importClause;
  const named = !namedBindings
    ? []
    : ts.isNamespaceImport(namedBindings)
      ? [namedBindings]
      : namedBindings.elements;
  return [...(name ? [name] : []), ...named.map((binding) => binding.name)];
}

/**
 * The names that may be markers or macros in a file. Only these are resolved, and a file with none is not
 * even walked.
 */
export function candidateNames(compiler: Compiler, file: ts.SourceFile): Set<string> {
  const { ts, checker } = compiler;
  const names = new Set(file.text.match(DOLLAR_NAMES));
  const seen = new Set<ts.Symbol>();

  function consider(name: string, symbol: ts.Symbol | undefined): void {
    if (!symbol) return;
    const target = resolveAlias(compiler, symbol);
    if (markerOf(compiler, target) ?? candidateOf(compiler, target)) {
      names.add(name);
    } else if (target.flags & ts.SymbolFlags.ValueModule && !seen.has(target)) {
      seen.add(target);
      for (const member of checker.getExportsOfModule(target)) consider(member.name, member);
    }
  }

  for (const statement of file.statements) {
    for (const name of bindingsOf(compiler, statement)) {
      consider(name.text, checker.getSymbolAtLocation(name));
    }
  }
  return names;
}
