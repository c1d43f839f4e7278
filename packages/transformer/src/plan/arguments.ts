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

/** Those that the expansion keeps: a pattern is a part of the type. */
export function argumentsOf(compiler: Compiler, { marker, node }: MarkerCall): Argument[] {
  const { ts } = compiler;
  return (marker === "$scan" ? [] : [...node.arguments]).map((each) =>
    ts.isIdentifier(each)
      ? { name: each.text, isPlain: isDeclaredNumber(compiler, each) }
      : { name: undefined, isPlain: ts.isNumericLiteral(each) },
  );
}
