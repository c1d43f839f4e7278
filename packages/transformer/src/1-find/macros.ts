import type ts from "typescript";
import { resolveAlias, type Compiler, type TypeScript } from "../compiler.js";

/** A generic function whose name starts with `$`. It is a macro if it reads a type parameter. */
export interface Candidate {
  readonly name: string;
  readonly node: ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;
}

function isWrapper(
  ts: TypeScript,
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.SatisfiesExpression | ts.AsExpression {
  return (
    ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isAsExpression(node)
  );
}

/** The declaration that gives a function its name: itself, or its `const`. */
export function namingDeclaration(ts: TypeScript, node: ts.Node): ts.NamedDeclaration | undefined {
  if (ts.isFunctionDeclaration(node)) return node;
  const { parent } = node;
  if (isWrapper(ts, parent)) return namingDeclaration(ts, parent);
  return ts.isVariableDeclaration(parent) && ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const
    ? parent
    : undefined;
}

export function asCandidate(ts: TypeScript, node: ts.Node): Candidate | undefined {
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

/** Those that a node is declared in, the innermost first. */
export function candidatesAround(ts: TypeScript, node: ts.Node): Candidate[] {
  const all: Candidate[] = [];
  for (let outer = node.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    const candidate = asCandidate(ts, outer);
    if (candidate) all.push(candidate);
  }
  return all;
}

/** The candidate that a symbol is, under whatever name and through however many re-exports. */
export function candidateOf(
  compiler: Compiler,
  symbol: ts.Symbol | undefined,
): Candidate | undefined {
  const { ts } = compiler;
  for (const declaration of (symbol && resolveAlias(compiler, symbol).declarations) ?? []) {
    let value: ts.Node | undefined = ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : declaration;
    while (value && isWrapper(ts, value)) value = value.expression;
    const candidate = value && asCandidate(ts, value);
    if (candidate) return candidate;
  }
  return undefined;
}
