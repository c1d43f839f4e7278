import type ts from "typescript";
import type { Compiler } from "../compiler.js";

/** Whether `target += text` is allowed, which is what `$scanline(target)` expands to. */
export function isAssignmentTarget(compiler: Compiler, target: ts.Expression): boolean {
  const { ts, checker } = compiler;
  if (ts.isParenthesizedExpression(target) || ts.isNonNullExpression(target)) {
    return isAssignmentTarget(compiler, target.expression);
  }
  const symbol = checker.getSymbolAtLocation(target);
  const declaration = symbol?.valueDeclaration;
  if (ts.isIdentifier(target)) {
    const isVariable =
      declaration !== undefined && ((symbol?.flags ?? 0) & ts.SymbolFlags.Variable) !== 0;
    return isVariable && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
  }
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return false;
  if (ts.isOptionalChain(target)) return false;
  const isGetterOnly =
    ((symbol?.flags ?? 0) & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  const isReadonly =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  return !isGetterOnly && !isReadonly;
}
