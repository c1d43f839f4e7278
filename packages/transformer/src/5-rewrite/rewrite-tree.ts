// Applies a plan to a syntax tree, for a compiler that is emitting JavaScript.
import type ts from "typescript";
import { code, type Code } from "../4-emit/code.js";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import { helpersOf, type Expansion, type ParameterExpansion } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { argumentIndex, synthesize } from "./synthesize.js";
import { withImports } from "./tree-imports.js";
import { withFirstParameter } from "./tree-macros.js";

/** An expansion is parsed in parentheses, and a parameter as that of a function. */
function asStatement({ kind, expression }: Expansion): Code {
  return kind === "parameter" ? code`((${expression}) => 0);` : code`(${expression});`;
}

/** The factory adds the parentheses that are needed, but an older one does not keep `??` from `||`. */
function expressionOf(ts: TypeScript, parsed: ts.Statement): ts.Expression {
  const enclosed = (parsed as ts.ExpressionStatement).expression as ts.ParenthesizedExpression;
  return ts.isBinaryExpression(enclosed.expression) ? enclosed : enclosed.expression;
}

/** `node` is the expansion's own, with those inside it applied. */
function apply(
  ts: TypeScript,
  { kind }: Expansion,
  parsed: ts.Statement,
  node: ts.Node,
  context: ts.TransformationContext,
): ts.Node {
  const { factory } = ts;
  const made = expressionOf(ts, parsed);
  const filled = (args: readonly ts.Node[]): ts.Expression => {
    const fill = (part: ts.Node): ts.Node =>
      ts.isIdentifier(part)
        ? (args[argumentIndex(part.text) ?? -1] ?? part)
        : ts.visitEachChild(part, fill, context);
    return ts.setTextRange(args.length > 0 ? (fill(made) as ts.Expression) : made, node);
  };
  if (kind === "parameter") {
    const [first] = (made as ts.ArrowFunction).parameters;
    return first ? withFirstParameter(ts, node as ParameterExpansion["node"], first) : node;
  }
  if (kind === "wrapping") {
    return ts.isShorthandPropertyAssignment(node)
      ? factory.createPropertyAssignment(node.name.text, filled([node.name]))
      : filled([node]);
  }
  const call = node as ts.CallExpression;
  const { expression, typeArguments, arguments: args } = call;
  if (kind === "call") return filled(args);
  return kind === "callee"
    ? factory.updateCallExpression(call, made, typeArguments, args)
    : factory.updateCallExpression(call, expression, typeArguments, [made, ...args]);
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

  const affected = new Set<ts.Node>();
  for (const { node } of expansions) {
    for (let outer: ts.Node = node; !ts.isSourceFile(outer); outer = outer.parent) {
      affected.add(outer);
    }
  }
  const visit = (node: ts.Node): ts.Node => {
    // What an earlier transformer has made may hold any part of the original.
    if (!(node.flags & ts.NodeFlags.Synthesized) && !affected.has(node)) return node;
    const own = edits.get(ts.getOriginalNode(node));
    const edit = own?.[0].node.kind === node.kind ? own : undefined;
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
