import type ts from "typescript";
import { isRuntimeSymbol, type Compiler } from "../../compiler.js";

/**
 * The constituents of an intersection, without the `Completion` of a `Format`. In a macro that
 * conditional type may be deferred on a type parameter, and it only adds members that the pattern
 * names anyway.
 */
export function intersectionConstituents(
  compiler: Compiler,
  { types }: ts.IntersectionType,
): ts.Type[] {
  const { ts, checker } = compiler;
  const isCompletion = (type: ts.Type): boolean => {
    if (!(type.flags & ts.TypeFlags.Conditional)) return false;
    const alias = ts.findAncestor(
      (type as ts.ConditionalType).root.node,
      ts.isTypeAliasDeclaration,
    );
    const symbol = alias && checker.getSymbolAtLocation(alias.name);
    return symbol?.name === "Completion" && isRuntimeSymbol(compiler, symbol);
  };
  return types.filter((type) => !isCompletion(type));
}
