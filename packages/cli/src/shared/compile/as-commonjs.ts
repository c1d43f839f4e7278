// Transformers that add what the compiler's CommonJS lacks of an ES module: hoisted imports,
// `import.meta`, and waiting for a module whose top level awaits. Their output calls the
// `ModuleHost`.
import ts from "typescript";
import { moduleSpecifierOf } from "#transformer";
import { HOST_VARIABLE, type ModuleHost } from "../modules/module.js";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

const { factory } = ts;

function hostMember(name: keyof ModuleHost): ts.Expression {
  return factory.createPropertyAccessExpression(factory.createIdentifier(HOST_VARIABLE), name);
}

function withStatements(file: ts.SourceFile, statements: readonly ts.Statement[]): ts.SourceFile {
  return factory.updateSourceFile(
    file,
    ts.setTextRange(factory.createNodeArray(statements), file.statements),
  );
}

/**
 * Makes a transformer that replaces each node for which `replace` returns another, from the leaves
 * up.
 */
export function replaceNodes(replace: (node: ts.Node) => ts.Node | undefined): Transformer {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node => {
      const visited = ts.visitEachChild(node, visit, context);
      return replace(visited) ?? visited;
    };
    return ts.visitEachChild(file, visit, context);
  };
}

export const hoistImports: Transformer = () => (file) => {
  const comesFirst = (statement: ts.Statement): boolean =>
    moduleSpecifierOf(ts, statement) !== undefined ||
    (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression));
  const { statements } = file;
  const sorted = [
    ...statements.filter(comesFirst),
    ...statements.filter((statement) => !comesFirst(statement)),
  ];
  return sorted.every((statement, i) => statement === statements[i])
    ? file
    : withStatements(file, sorted);
};

/** Rewrites each `import.meta` and `import()` that the compiler has left in CommonJS. */
export const routeImportsThroughHost = replaceNodes((node) => {
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
    return ts.setTextRange(hostMember("meta"), node);
  }
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword) {
    return undefined;
  }
  return factory.updateCallExpression(node, hostMember("import"), undefined, node.arguments);
});

/** The specifier, if the node is a call of `require` that the compiler generated for an import. */
function generatedRequireSpecifier(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const {
    expression: callee,
    arguments: [specifier],
  } = node;
  const isGenerated = ts.isIdentifier(callee) && callee.text === "require" && callee.pos < 0;
  return isGenerated && specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
}

/** Rewrites the generated calls of `require`, in a file whose own `require` would shadow Node's. */
export const requireThroughHost = replaceNodes((node) =>
  ts.isCallExpression(node) && generatedRequireSpecifier(node) !== undefined
    ? factory.updateCallExpression(node, hostMember("require"), undefined, node.arguments)
    : undefined,
);

/**
 * Rewrites the generated uses of `exports`, in a file whose own `exports` would shadow Node's. The
 * compiler creates some only as it prints, so this is a substitution and not a visit.
 */
export const exportThroughHost: Transformer = (context) => {
  const { onSubstituteNode: previous } = context;
  context.enableSubstitution(ts.SyntaxKind.Identifier);
  context.onSubstituteNode = (hint, original): ts.Node => {
    const node = previous(hint, original);
    const isGenerated =
      ts.isIdentifier(node) && node.text === "exports" && ts.getOriginalNode(node).pos < 0;
    return isGenerated && hint === ts.EmitHint.Expression ? hostMember("exports") : node;
  };
  return (file) => file;
};

/** Inserts an `await` before each import whose module may be asynchronous. */
export function awaitImports(mayAwait: (specifier: string) => boolean): Transformer {
  const requiredSpecifierIn = (node: ts.Node): string | undefined =>
    ts.isFunctionLike(node)
      ? undefined
      : (generatedRequireSpecifier(node) ?? node.forEachChild(requiredSpecifierIn));
  const withAwait = (statement: ts.Statement): ts.Statement[] => {
    const specifier = requiredSpecifierIn(statement);
    if (specifier === undefined || !mayAwait(specifier)) return [statement];
    const load = factory.createCallExpression(
      hostMember("load"),
      [],
      [factory.createStringLiteral(specifier)],
    );
    return [factory.createExpressionStatement(factory.createAwaitExpression(load)), statement];
  };
  return () => (file) => withStatements(file, file.statements.flatMap(withAwait));
}
