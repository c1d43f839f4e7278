import type ts from "typescript";
import { resolveAlias, type Compiler, type TypeScript } from "../compiler.js";

/**
 * A generic function whose name starts with `$`. Such a function is a macro if one of its type
 * parameters reaches a marker, which only analysis can tell.
 */
export interface MacroCandidate {
  readonly name: string;
  readonly node: ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;
}

/** Whether the node wraps an expression without changing its value. */
function isOuterExpression(
  ts: TypeScript,
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.SatisfiesExpression | ts.AsExpression {
  return (
    ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isAsExpression(node)
  );
}

/** The declaration that names a function: its own, or that of the `const` that holds it. */
export function namingDeclaration(ts: TypeScript, node: ts.Node): ts.NamedDeclaration | undefined {
  if (ts.isFunctionDeclaration(node)) return node;
  const { parent } = node;
  if (isOuterExpression(ts, parent)) return namingDeclaration(ts, parent);
  return ts.isVariableDeclaration(parent) && ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const
    ? parent
    : undefined;
}

export function asMacroCandidate(ts: TypeScript, node: ts.Node): MacroCandidate | undefined {
  if (
    !ts.isFunctionDeclaration(node) &&
    !ts.isFunctionExpression(node) &&
    !ts.isArrowFunction(node)
  ) {
    return undefined;
  }
  const name = node.typeParameters && node.body && namingDeclaration(ts, node)?.name;
  return name && ts.isIdentifier(name) && name.text.startsWith("$")
    ? { name: name.text, node }
    : undefined;
}

/** The macro candidates that enclose a node, the innermost first. */
export function enclosingMacroCandidates(ts: TypeScript, node: ts.Node): MacroCandidate[] {
  const candidates: MacroCandidate[] = [];
  for (let outer = node.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    const candidate = asMacroCandidate(ts, outer);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

/** The macro candidate that a symbol refers to, through any renaming imports and re-exports. */
export function macroCandidateOf(
  compiler: Compiler,
  symbol: ts.Symbol | undefined,
): MacroCandidate | undefined {
  const { ts } = compiler;
  for (const declaration of (symbol && resolveAlias(compiler, symbol).declarations) ?? []) {
    let value: ts.Node | undefined = ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : declaration;
    while (value && isOuterExpression(ts, value)) value = value.expression;
    const candidate = value && asMacroCandidate(ts, value);
    if (candidate) return candidate;
  }
  return undefined;
}
