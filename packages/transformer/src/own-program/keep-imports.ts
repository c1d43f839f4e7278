import ts from "typescript";

/** The module, if `verbatimModuleSyntax` would have the statement load it whatever it names. */
function loadedBy(node: ts.Statement): ts.Expression | undefined {
  if (ts.isExportDeclaration(node)) {
    return node.isTypeOnly || node.attributes ? undefined : node.moduleSpecifier;
  }
  if (!ts.isImportDeclaration(node) || !node.importClause || node.attributes) return undefined;
  return ts.isTypeOnlyImportDeclaration(node.importClause) ? undefined : node.moduleSpecifier;
}

/** Loads each module that such a project imports, even if the compiler drops all the names. */
export const keepImports: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) => {
    const statements = file.statements.flatMap((statement) => {
      const specifier = loadedBy(statement);
      if (
        !specifier ||
        !ts.isStringLiteral(specifier) ||
        /^(inputln($|\/)|node:)/.test(specifier.text)
      ) {
        return [statement];
      }
      const named = ts.setOriginalNode(factory.createStringLiteral(specifier.text), specifier);
      return [statement, factory.createImportDeclaration(undefined, undefined, named)];
    });
    return factory.updateSourceFile(
      file,
      ts.setTextRange(factory.createNodeArray(statements), file.statements),
    );
  };
