import ts from "typescript";

/** The statement's module specifier, if `verbatimModuleSyntax` would keep the statement. */
function verbatimSpecifierOf(node: ts.Statement): ts.Expression | undefined {
  if (ts.isExportDeclaration(node)) {
    return node.isTypeOnly || node.attributes ? undefined : node.moduleSpecifier;
  }
  if (!ts.isImportDeclaration(node) || !node.importClause || node.attributes) return undefined;
  return ts.isTypeOnlyImportDeclaration(node.importClause) ? undefined : node.moduleSpecifier;
}

/**
 * Stands in for `verbatimModuleSyntax` where we have turned it off. A bare import is added after
 * each import that the option would keep, so the module loads even if the compiler elides all the
 * names.
 */
export const keepVerbatimImports: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) => {
    const statements = file.statements.flatMap((statement) => {
      const specifier = verbatimSpecifierOf(statement);
      if (
        !specifier ||
        !ts.isStringLiteral(specifier) ||
        /^(inputln($|\/)|node:)/.test(specifier.text)
      ) {
        return [statement];
      }
      const copy = ts.setOriginalNode(factory.createStringLiteral(specifier.text), specifier);
      return [statement, factory.createImportDeclaration(undefined, undefined, copy)];
    });
    return factory.updateSourceFile(
      file,
      ts.setTextRange(factory.createNodeArray(statements), file.statements),
    );
  };
