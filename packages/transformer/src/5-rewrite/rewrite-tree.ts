// Applies a plan to a syntax tree, for a compiler that is emitting JavaScript.
import type ts from "typescript";
import { code, type Code } from "../4-emit/code.js";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import { helpersOf, type BodyExpansion, type Expansion } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { argumentIndex, synthesize } from "./synthesize.js";
import { withImports } from "./tree-imports.js";
import { withFirstStatement } from "./tree-macros.js";

/** An expression is parsed as the item of an array, where it may be a spread too. */
function asStatement({ kind, expression, fits }: Expansion): Code {
  if (kind === "body") return code`${expression};`;
  return fits === "anywhere" ? code`[${expression}];` : code`[(${expression})];`;
}

/** With its cast gone, a call or an array needs no parentheses but those that the factory adds. */
function expressionOf(ts: TypeScript, parsed: ts.Statement): ts.Expression | undefined {
  const [item] = ((parsed as ts.ExpressionStatement).expression as ts.ArrayLiteralExpression)
    .elements;
  const inner = item && ts.isParenthesizedExpression(item) ? item.expression : undefined;
  return inner && (ts.isCallExpression(inner) || ts.isArrayLiteralExpression(inner)) ? inner : item;
}

/** `node` is the expansion's own, with those inside it applied. */
function apply(
  ts: TypeScript,
  { kind }: Expansion,
  parsed: ts.Statement,
  node: ts.Node,
  context: ts.TransformationContext,
): ts.Node {
  if (kind === "body") return withFirstStatement(ts, node as BodyExpansion["node"], parsed);
  const call = node as ts.CallExpression;
  const made = expressionOf(ts, parsed) ?? call;
  const { expression, typeArguments, arguments: args } = call;
  if (kind === "callee") return ts.factory.updateCallExpression(call, made, typeArguments, args);
  if (kind === "argument") {
    return ts.factory.updateCallExpression(call, expression, typeArguments, [...args, made]);
  }
  const fill = (part: ts.Node): ts.Node =>
    ts.isIdentifier(part)
      ? (args[argumentIndex(part.text) ?? -1] ?? part)
      : ts.visitEachChild(part, fill, context);
  return ts.setTextRange(args.length > 0 ? fill(made) : made, node);
}

/** `current` is the plan's file, as any earlier transformers have left it. */
export function rewriteTree(
  compiler: Compiler,
  plan: Plan,
  current: ts.SourceFile,
  context: ts.TransformationContext,
): ts.SourceFile {
  const { ts } = compiler;
  const { expansions } = plan;
  const helpers = helpersOf(expansions);
  const nodes = synthesize(ts, [
    ...expansions.map(asStatement),
    ...helpers.map(({ helper }) => helper),
  ]);
  const edits = new Map<ts.Node, [Expansion, ts.Statement]>(
    expansions.map((expansion, i) => [expansion.node, [expansion, nodes[i] as ts.Statement]]),
  );
  const functions = nodes.slice(expansions.length);
  // A stack trace through a generated function points at its marker.
  const { sourceMap, inlineSourceMap } = compiler.options;
  (sourceMap || inlineSourceMap ? functions : []).forEach((declaration, i) => {
    walk(declaration, (node) => {
      if (ts.isCallExpression(node) || node === declaration) {
        ts.setSourceMapRange(node, helpers[i]?.call);
      }
    });
  });

  const visit = (node: ts.Node): ts.Node => {
    const mayChange = ts.isCallExpression(node) || ts.isFunctionLike(node);
    const edit = mayChange ? edits.get(ts.getOriginalNode(node)) : undefined;
    const visited = ts.visitEachChild(node, visit, context);
    return edit ? apply(ts, ...edit, visited, context) : visited;
  };
  const { statements } = ts.visitEachChild(current, visit, context);

  const all = ts.factory.createNodeArray([
    ...withImports(compiler, plan, statements, context),
    ...functions,
  ]);
  return ts.factory.updateSourceFile(current, ts.setTextRange(all, statements));
}
