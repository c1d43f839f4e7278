import type ts from "typescript";
import type { TypeScript } from "../compiler.js";

/** How many statements stay before the new imports: the directives and the first run of imports. */
export function importPosition(ts: TypeScript, statements: readonly ts.Statement[]): number {
  const isDirective = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  const index = statements.findIndex(
    (each) =>
      !isDirective(each) && !ts.isImportDeclaration(each) && !ts.isImportEqualsDeclaration(each),
  );
  return index < 0 ? statements.length : index;
}
