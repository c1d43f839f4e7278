// A cheap first pass over a file, which spares the checker from resolving every identifier.
import type ts from "typescript";
import { resolveAlias, type Compiler } from "../compiler.js";
import { macroCandidateOf } from "./macro-candidates.js";
import { markerOf } from "./marker-symbols.js";

const DOLLAR_NAME_PATTERN = /\$(?!\{)[\p{ID_Continue}$]*/gu;

/** The names that an import statement binds. */
export function importBindingsOf(
  { ts }: Pick<Compiler, "ts">,
  statement: ts.Statement,
): ts.Identifier[] {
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
 * The names that may refer to a marker or a macro in a file: each word that starts with `$`, and
 * each name under which one is imported. A file with no such name is not even walked.
 */
export function namesToResolve(compiler: Compiler, file: ts.SourceFile): Set<string> {
  const { ts, checker } = compiler;
  const names = new Set(file.text.match(DOLLAR_NAME_PATTERN));
  const visitedModules = new Set<ts.Symbol>();

  function addIfMarkerOrMacro(name: string, symbol: ts.Symbol | undefined): void {
    if (!symbol) return;
    const target = resolveAlias(compiler, symbol);
    if (markerOf(compiler, target) ?? macroCandidateOf(compiler, target)) {
      names.add(name);
    } else if (target.flags & ts.SymbolFlags.ValueModule && !visitedModules.has(target)) {
      visitedModules.add(target);
      for (const exported of checker.getExportsOfModule(target)) {
        addIfMarkerOrMacro(exported.name, exported);
      }
    }
  }

  for (const statement of file.statements) {
    for (const name of importBindingsOf(compiler, statement)) {
      addIfMarkerOrMacro(name.text, checker.getSymbolAtLocation(name));
    }
  }
  return names;
}
