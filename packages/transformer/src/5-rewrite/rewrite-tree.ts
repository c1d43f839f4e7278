// Applies a plan to a syntax tree, for a compiler that is emitting JavaScript.
import type ts from "typescript";
import { code } from "../4-emit/builders.js";
import type { Code } from "../4-emit/code.js";
import { type Compiler, type TypeScript, walk } from "../compiler.js";
import { type Expansion, helpersOf, type ParameterExpansion } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { placeholderIndex, synthesize } from "./synthesize.js";
import { withImports } from "./tree-imports.js";
import { withFirstParameter } from "./tree-macros.js";

/** Wraps an expansion so that it parses as a statement. A parameter is put in an arrow function. */
function asStatement({ kind, expression }: Expansion): Code {
  return kind === "parameter" ? code`((${expression}) => 0);` : code`(${expression});`;
}

/**
 * Takes the parentheses of `asStatement` off again. The node factory adds those that are needed,
 * but older versions do not separate `??` from `||`, so a binary expression keeps them.
 */
function expressionOf(ts: TypeScript, parsed: ts.Statement): ts.Expression {
  const parenthesized = (parsed as ts.ExpressionStatement).expression as ts.ParenthesizedExpression;
  return ts.isBinaryExpression(parenthesized.expression) ? parenthesized : parenthesized.expression;
}

/** Applies an expansion to its node, in which any nested expansions are already applied. */
function applyExpansion(
  ts: TypeScript,
  { kind }: Expansion,
  parsed: ts.Statement,
  node: ts.Node,
  context: ts.TransformationContext,
): ts.Node {
  const { factory } = ts;
  const generated = expressionOf(ts, parsed);
  const withArguments = (args: readonly ts.Node[]): ts.Expression => {
    const substituteArguments = (child: ts.Node): ts.Node =>
      ts.isIdentifier(child)
        ? (args[placeholderIndex(child.text) ?? -1] ?? child)
        : ts.visitEachChild(child, substituteArguments, context);
    return ts.setTextRange(
      args.length > 0 ? (substituteArguments(generated) as ts.Expression) : generated,
      node,
    );
  };
  if (kind === "parameter") {
    const [first] = (generated as ts.ArrowFunction).parameters;
    return first ? withFirstParameter(ts, node as ParameterExpansion["node"], first) : node;
  }
  if (kind === "wrapping") {
    return ts.isShorthandPropertyAssignment(node)
      ? factory.createPropertyAssignment(node.name.text, withArguments([node.name]))
      : withArguments([node]);
  }
  const call = node as ts.CallExpression;
  const { expression, typeArguments, arguments: args } = call;
  if (kind === "call") return withArguments(args);
  return kind === "callee"
    ? factory.updateCallExpression(call, generated, typeArguments, args)
    : factory.updateCallExpression(call, expression, typeArguments, [generated, ...args]);
}

/** Applies the plan to `current`, which is the plan's file as earlier transformers have left it. */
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
  const helperDeclarations = nodes.slice(expansions.length);
  // Each helper is mapped to its marker's call, so that a stack trace through it points there.
  const { sourceMap, inlineSourceMap } = compiler.options;
  (sourceMap || inlineSourceMap ? helperDeclarations : []).forEach((declaration, i) => {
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
    // A node that an earlier transformer synthesized may contain any original node, so it is
    // visited.
    if (!(node.flags & ts.NodeFlags.Synthesized) && !affected.has(node)) return node;
    const originalEdit = edits.get(ts.getOriginalNode(node));
    const edit = originalEdit?.[0].node.kind === node.kind ? originalEdit : undefined;
    const visited = ts.visitEachChild(node, visit, context);
    return edit ? applyExpansion(ts, ...edit, visited, context) : visited;
  };
  const { statements } = ts.visitEachChild(current, visit, context);

  const rewritten = ts.factory.createNodeArray([
    ...withImports(compiler, plan, statements, context),
    ...helperDeclarations,
  ]);
  return ts.factory.updateSourceFile(current, ts.setTextRange(rewritten, statements));
}
