import type ts from "typescript";
import { code, raw } from "../4-emit/builders.js";
import { type Compiler, resolveAlias } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import { importsByIndex } from "./import-order.js";
import { emitsCommonJs } from "./module-format.js";
import { synthesize } from "./synthesize.js";

/** The statements with the imports that the expansions need, and without those of the markers. */
export function withImports(
  compiler: Compiler,
  plan: Plan,
  statements: readonly ts.Statement[],
  context: ts.TransformationContext,
): ts.Statement[] {
  const { ts } = compiler;
  const groups = importsByIndex(ts, statements, plan.imports);
  const addedAt = (index: number): readonly ts.Statement[] =>
    createImports(compiler, plan.file, groups.get(index) ?? []);
  return [
    ...addedAt(0),
    ...statements.flatMap((statement, index) => {
      const pruned = withoutMarkerImports(compiler, plan, statement, context);
      const added = addedAt(index + 1);
      if (pruned) return [pruned, ...added];
      // A removed import passes its text range, and so its comments, to the node that replaces it.
      const [replacement = ts.factory.createNotEmittedStatement(statement), ...others] = added;
      return [ts.setTextRange(replacement, statement), ...others];
    }),
  ];
}

function createImports(
  { ts, options }: Compiler,
  file: ts.SourceFile,
  imports: readonly (readonly [specifier: string, alias: string])[],
): readonly ts.Statement[] {
  if (imports.length === 0) return [];
  // In CommonJS, `import * as` would bring the `__importStar` helper with it.
  const isCommonJs = emitsCommonJs(ts, options, file);
  const lines = imports.map(([specifier, alias]) =>
    isCommonJs
      ? code`const ${raw(alias)} = require(${specifier});`
      : code`import * as ${raw(alias)} from ${specifier};`,
  );
  return synthesize(ts, lines);
}

/**
 * The statement without its unused imports of markers, or `undefined` if it imports no other value.
 * TypeScript elides no types from an import that a transformer has changed, so they are elided
 * here. That is safe only for the runtime, where every name is plainly a type or a value, so
 * imports of other modules are left as they are.
 */
function withoutMarkerImports(
  compiler: Compiler,
  { unusedImports }: Plan,
  statement: ts.Statement,
  context: ts.TransformationContext,
): ts.Statement | undefined {
  const { ts, checker } = compiler;
  if (
    !ts.isImportDeclaration(statement) ||
    !statement.importClause ||
    statement.importClause.name
  ) {
    return statement;
  }
  const { importClause, moduleSpecifier } = statement;
  const bindings = importClause.namedBindings;
  if (
    !bindings ||
    !ts.isNamedImports(bindings) ||
    !bindings.elements.some(({ name }) => unusedImports.has(name))
  ) {
    return statement;
  }
  if (!ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text !== "inputln") return statement;

  const kept = bindings.elements.filter((element) => {
    const symbol = checker.getSymbolAtLocation(element.name);
    const isValue = !symbol || resolveAlias(compiler, symbol).flags & ts.SymbolFlags.Value;
    return (
      isValue &&
      !ts.isTypeOnlyImportOrExportDeclaration(element) &&
      !unusedImports.has(element.name)
    );
  });
  if (kept.length === 0) return undefined;
  const replace = (node: ts.Node): ts.Node =>
    node === bindings
      ? ts.factory.updateNamedImports(bindings, kept)
      : ts.visitEachChild(node, replace, context);
  return replace(statement) as ts.Statement;
}
