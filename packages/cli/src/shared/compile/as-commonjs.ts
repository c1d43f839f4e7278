// What the compiler's CommonJS lacks of an ES module: hoisted imports, `import.meta`, and waiting
// for a module whose top level awaits. These are steps of the emit, and rest on the `Host`.
import ts from "typescript";
import { specifierOf } from "#transformer";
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

/** A transformer that puts what `replace` gives, if anything, in the place of each node. */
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
    specifierOf(ts, statement) !== undefined ||
    (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression));
  const { statements } = file;
  const sorted = [
    ...statements.filter(comesFirst),
    ...statements.filter((each) => !comesFirst(each)),
  ];
  return sorted.every((each, i) => each === statements[i]) ? file : withStatements(file, sorted);
};

/** For the `import.meta` and the `import()` that the compiler has left. */
export const routeImportsThroughHost = replaceNodes((node) => {
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
    return ts.setTextRange(hostMember("meta"), node);
  }
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword) {
    return undefined;
  }
  return factory.updateCallExpression(node, hostMember("import"), undefined, node.arguments);
});

/** The specifier, if the node is a call of `require` that was made of an import. */
function generatedRequireSpecifier(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const {
    expression: callee,
    arguments: [specifier],
  } = node;
  const isGenerated = ts.isIdentifier(callee) && callee.text === "require" && callee.pos < 0;
  return isGenerated && specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
}

/** For a file that declares a `require` of its own, which would hide the one that imports need. */
export const requireThroughHost = replaceNodes((node) =>
  ts.isCallExpression(node) && generatedRequireSpecifier(node) !== undefined
    ? factory.updateCallExpression(node, hostMember("require"), undefined, node.arguments)
    : undefined,
);

/** The same for `exports`. The compiler writes some uses only as it prints, so they are caught then. */
export const exportThroughHost: Transformer = (context) => {
  const { onSubstituteNode: previous } = context;
  context.enableSubstitution(ts.SyntaxKind.Identifier);
  context.onSubstituteNode = (hint, given): ts.Node => {
    const node = previous(hint, given);
    const isGenerated =
      ts.isIdentifier(node) && node.text === "exports" && ts.getOriginalNode(node).pos < 0;
    return isGenerated && hint === ts.EmitHint.Expression ? hostMember("exports") : node;
  };
  return (file) => file;
};

/** Waits, before each import that `mayAwait`, until its module has loaded. */
export function awaitImports(mayAwait: (specifier: string) => boolean): Transformer {
  const find = (node: ts.Node): string | undefined =>
    ts.isFunctionLike(node)
      ? undefined
      : (generatedRequireSpecifier(node) ?? node.forEachChild(find));
  const withAwait = (statement: ts.Statement): ts.Statement[] => {
    const specifier = find(statement);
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
