import type ts from "typescript";
import { isRuntimeEntry } from "../4-emit/runtime-entries.js";
import { moduleSpecifierOf, type TypeScript } from "../compiler.js";

/**
 * The index among the statements at which a new import goes. In an import cycle, a function of this
 * file can be called while any of its imports is still loading. So the primitives are imported
 * before any module that may run the user's code, and a class's module right after the user's
 * import of it.
 */
function insertionIndex(
  ts: TypeScript,
  statements: readonly ts.Statement[],
  specifier: string,
): number {
  const isDirective = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  const isImport = (statement: ts.Statement): boolean =>
    ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);

  for (const [index, statement] of statements.entries()) {
    if (isDirective(statement)) continue;
    if (!isImport(statement)) return index;
    const imported = moduleSpecifierOf(ts, statement)?.text ?? "";
    if (imported === specifier) return index + 1;
    if (isRuntimeEntry(specifier) && !/^(inputln$|node:)/.test(imported)) return index;
  }
  return statements.length;
}

/** Groups the new imports by the index of the statement that they go before. */
export function importsByIndex(
  ts: TypeScript,
  statements: readonly ts.Statement[],
  imports: ReadonlyMap<string, string>,
): Map<number, [specifier: string, alias: string][]> {
  const groups = new Map<number, [string, string][]>();
  for (const [specifier, alias] of imports) {
    const index = insertionIndex(ts, statements, specifier);
    groups.set(index, [...(groups.get(index) ?? []), [specifier, alias]]);
  }
  return groups;
}
