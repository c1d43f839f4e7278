// What the emitter needs to know of the code around a marker.
import type ts from "typescript";
import type { MarkerCall } from "../1-find/find-calls.js";
import type { Argument } from "../4-emit/emit-call.js";
import { resolveAlias, type Compiler } from "../compiler.js";

/** In a callback, a variable that is only narrowed to a number is no longer known to be one. */
function isDeclaredNumber(compiler: Compiler, name: ts.Identifier): boolean {
  const { ts, checker } = compiler;
  const alias = checker.getSymbolAtLocation(name);
  const symbol = alias && resolveAlias(compiler, alias);
  if (!symbol?.valueDeclaration) return false;
  const type = checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration);
  return (type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Intersection)) !== 0;
}

/**
 * The arguments that the expansion keeps. The pattern of a `$scan` is a part of its type instead.
 */
export function argumentsOf(compiler: Compiler, { marker, node }: MarkerCall): Argument[] {
  const { ts } = compiler;
  return (marker === "$scan" ? [] : [...node.arguments]).map((each) =>
    ts.isIdentifier(each)
      ? { name: each.text, isPure: isDeclaredNumber(compiler, each) }
      : { name: undefined, isPure: ts.isNumericLiteral(each) },
  );
}

/** Whether the call is in a loop of its own function. */
export function isInLoop({ ts }: Compiler, call: ts.Node): boolean {
  const isLoop = (node: ts.Node): boolean => ts.isIterationStatement(node, false);
  const outer = ts.findAncestor(call, (node) => isLoop(node) || ts.isFunctionLike(node));
  // What a `for...of` goes through is evaluated once.
  const isOnce = ts.isForOfStatement(call.parent) && call.parent.expression === call;
  return outer !== undefined && isLoop(outer) && !isOnce;
}

/**
 * The name of the variable that takes the value, or else of its type. One letter says too little.
 */
export function subjectOf({ ts }: Compiler, call: ts.CallExpression): string | undefined {
  const { parent } = call;
  const written = call.typeArguments?.[0];
  const isNamed = written && ts.isTypeReferenceNode(written) && !written.typeArguments;
  const isInitializer =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent);
  return [isInitializer && parent.name, isNamed && written.typeName]
    .map((name) => (name && ts.isIdentifier(name) ? name.text : ""))
    .find((name) => name.length > 1);
}
