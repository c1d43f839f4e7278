// Applies a plan to a syntax tree, for a compiler that is emitting JavaScript.
import type ts from "typescript";
import { code } from "../4-emit/code.js";
import { walk, type Compiler } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import { argumentIndex, synthesize } from "./synthesize.js";
import { withImports } from "./tree-imports.js";

/** `current` is the plan's file, as any earlier transformers have left it. */
export function rewriteTree(
  compiler: Compiler,
  plan: Plan,
  current: ts.SourceFile,
  context: ts.TransformationContext,
): ts.SourceFile {
  const { ts } = compiler;
  const { expansions } = plan;
  const helpers = expansions.flatMap(({ helpers = [], call }) =>
    helpers.map((helper) => ({ helper, call })),
  );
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
      if (ts.isCallExpression(node) || node === declaration) {
        ts.setSourceMapRange(node, helpers[i]?.call);
      }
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

  const all = ts.factory.createNodeArray([
    ...withImports(compiler, plan, statements, context),
    ...functions,
  ]);
  return ts.factory.updateSourceFile(current, ts.setTextRange(all, statements));
}
