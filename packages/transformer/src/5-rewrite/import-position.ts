import type ts from "typescript";
import { isRuntimeEntry } from "../4-emit/runtime-entries.js";
import { specifierOf, type TypeScript } from "../compiler.js";

/**
 * How many statements stay before a new import. In an import cycle, a function of this file can be
 * called while any of its imports is loading. So the primitives come before all that may run the
 * user's code, and a class's module comes where the user has imported it.
 */
function importPosition(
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
    const imported = specifierOf(ts, statement)?.text ?? "";
    if (imported === specifier) return index + 1;
    if (isRuntimeEntry(specifier) && !/^(inputln$|node:)/.test(imported)) return index;
  }
  return statements.length;
}

/** The new imports, as `[specifier, alias]`, by their position. */
export function importsByPosition(
  ts: TypeScript,
  statements: readonly ts.Statement[],
  imports: ReadonlyMap<string, string>,
): Map<number, [specifier: string, alias: string][]> {
  const groups = new Map<number, [string, string][]>();
  for (const [specifier, alias] of imports) {
    const position = importPosition(ts, statements, specifier);
    groups.set(position, [...(groups.get(position) ?? []), [specifier, alias]]);
  }
  return groups;
}
