import type ts from "typescript";
import { isOurs, type Compiler } from "../../compiler.js";

/** The members of an intersection, less the part of a `Format` that waits for a type argument. */
export function intersected(compiler: Compiler, { types }: ts.IntersectionType): ts.Type[] {
  const { ts, checker } = compiler;
  const isCompletion = (type: ts.Type): boolean => {
    if (!(type.flags & ts.TypeFlags.Conditional)) return false;
    const alias = ts.findAncestor(
      (type as ts.ConditionalType).root.node,
      ts.isTypeAliasDeclaration,
    );
    const symbol = alias && checker.getSymbolAtLocation(alias.name);
    return symbol?.name === "Completion" && isOurs(compiler, symbol);
  };
  return types.filter((type) => !isCompletion(type));
}
