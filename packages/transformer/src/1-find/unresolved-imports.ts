import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isMarkerName } from "./markers.js";

/**
 * Reports a file that imports markers from an "inputln" that the host has not resolved, as in
 * transpile-only mode. No marker can be expanded then, and the build must not pass in silence.
 */
export function findUnresolvedMarkerImports(
  ts: TypeScript,
  checker: ts.TypeChecker | undefined,
  file: ts.SourceFile,
): Diagnostic[] {
  return file.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier)) {
      return [];
    }
    const { moduleSpecifier, importClause } = statement;
    const bindings = importClause?.namedBindings;
    if (
      moduleSpecifier.text !== "inputln" ||
      !bindings ||
      checker?.getSymbolAtLocation(moduleSpecifier)
    ) {
      return [];
    }
    const uses: { name: string; node: ts.Node }[] = ts.isNamedImports(bindings)
      ? bindings.elements.map((node) => ({ name: (node.propertyName ?? node.name).text, node }))
      : Array.from(file.text.matchAll(/\.(\$\w+)/g), ([, name = ""]) => ({ name, node: bindings }));
    const use = uses.find(({ name }) => isMarkerName(name));
    return use ? [{ ...messages.noTypeInformation(use.name), node: use.node }] : [];
  });
}
