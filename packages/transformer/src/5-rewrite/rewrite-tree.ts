// Applies a plan to a syntax tree, for a compiler that is emitting JavaScript.
import type ts from "typescript";
import { code, raw } from "../4-emit/code.js";
import { resolveAlias, walk, type Compiler } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import { importPosition } from "./imports.js";
import { argumentIndex, synthesize } from "./synthesize.js";

/** `current` is the plan's file, as any earlier transformers have left it. */
export function rewriteTree(
  compiler: Compiler,
  plan: Plan,
  current: ts.SourceFile,
  context: ts.TransformationContext,
): ts.SourceFile {
  const { ts } = compiler;
  const { expansions } = plan;
  const helpers = expansions.flatMap(({ helper, call }) => (helper ? [{ helper, call }] : []));
  const nodes = synthesize(ts, [
    ...expansions.map(({ expression }) => code`(${expression});`),
    ...helpers.map(({ helper }) => helper),
  ]);

  const replacements = new Map<ts.Node, ts.Expression>();
  expansions.forEach(({ call, fits }, i) => {
    const { expression } = nodes[i] as ts.ExpressionStatement & {
      expression: ts.ParenthesizedExpression;
    };
    replacements.set(call, fits === "anywhere" ? expression.expression : expression);
  });
  const functions = nodes.slice(expansions.length);
  // A stack trace through a generated function points at its marker.
  const { sourceMap, inlineSourceMap } = compiler.options;
  (sourceMap || inlineSourceMap ? functions : []).forEach((declaration, i) => {
    walk(declaration, (node) => {
      if (ts.isCallExpression(node) || node === declaration)
        ts.setSourceMapRange(node, helpers[i]?.call);
    });
  });

  const visit = (node: ts.Node): ts.Node => {
    const replacement = ts.isCallExpression(node)
      ? replacements.get(ts.getOriginalNode(node))
      : undefined;
    if (!replacement) return ts.visitEachChild(node, visit, context);
    const args = (node as ts.CallExpression).arguments.map(visit);
    const fill = (part: ts.Node): ts.Node =>
      ts.isIdentifier(part)
        ? (args[argumentIndex(part.text) ?? -1] ?? part)
        : ts.visitEachChild(part, fill, context);
    return ts.setTextRange(args.length > 0 ? fill(replacement) : replacement, node);
  };
  const { statements } = ts.visitEachChild(current, visit, context);

  const pruned = statements.map((statement) => withoutMarkers(compiler, plan, statement, context));
  const imports = [...newImports(compiler, plan)];
  const position = importPosition(ts, statements);
  // An import that is gone leaves its place, and its comments, to the first new one.
  const kept = pruned.map(
    (each, i) =>
      each ??
      ts.setTextRange(
        imports.shift() ?? ts.factory.createNotEmittedStatement(current),
        statements[i],
      ),
  );
  const all = [...kept.slice(0, position), ...imports, ...kept.slice(position), ...functions];
  return ts.factory.updateSourceFile(
    current,
    ts.setTextRange(ts.factory.createNodeArray(all), statements),
  );
}

function newImports({ ts, options }: Compiler, { imports, file }: Plan): readonly ts.Statement[] {
  // In CommonJS, `import * as` would bring the `__importStar` helper with it.
  const { module = ts.ModuleKind.ESNext } = options;
  const followsNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const isCommonJs = followsNode
    ? file.impliedNodeFormat !== ts.ModuleKind.ESNext
    : module === ts.ModuleKind.CommonJS && !/\.m[jt]s$/.test(file.fileName);
  const lines = [...imports].map(([specifier, alias]) =>
    isCommonJs
      ? code`const ${raw(alias)} = require(${specifier});`
      : code`import * as ${raw(alias)} from ${specifier};`,
  );
  return synthesize(ts, lines);
}

/**
 * The compiler elides nothing from an import that a transformer has changed, so that is done only
 * to imports of the runtime, where every name is plainly a type or a value. Gives `undefined` if
 * none is left.
 */
function withoutMarkers(
  compiler: Compiler,
  { unusedImports }: Plan,
  statement: ts.Statement,
  context: ts.TransformationContext,
): ts.Statement | undefined {
  const { ts, checker } = compiler;
  if (!ts.isImportDeclaration(statement) || !statement.importClause || statement.importClause.name)
    return statement;
  const { importClause, moduleSpecifier } = statement;
  const bindings = importClause.namedBindings;
  if (
    !bindings ||
    !ts.isNamedImports(bindings) ||
    !bindings.elements.some(({ name }) => unusedImports.has(name))
  )
    return statement;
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
