// Two things that a type's syntax says and the checker forgets.
import type ts from "typescript";
import { resolveAlias, walk, type Compiler } from "../compiler.js";

/** The unions in a written type, and in the aliases and interfaces that it leads to. */
function writtenUnions(compiler: Compiler, type: ts.TypeNode | undefined): ts.UnionTypeNode[] {
  const { ts, checker } = compiler;
  const unions: ts.UnionTypeNode[] = [];
  const declarations = new Set<ts.Node>(type ? [type] : []);
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      if (ts.isUnionTypeNode(node)) unions.push(node);
      const name = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isExpressionWithTypeArguments(node)
          ? node.expression
          : undefined;
      const symbol = name && checker.getSymbolAtLocation(name);
      const target = symbol && resolveAlias(compiler, symbol);
      // Classes and built-ins, which are also values, are not read member by member.
      if (!target || target.flags & ts.SymbolFlags.Value || target.name.startsWith("Readonly"))
        return;
      for (const each of target.declarations ?? []) declarations.add(each);
    });
  }
  return unions;
}

/** Whether a written type has a `| undefined` that the compiler's options erase. */
export function losesUndefined(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts, options } = compiler;
  const isStrictByDefault = parseInt(ts.version) >= 6;
  if (options.strictNullChecks ?? options.strict ?? isStrictByDefault) return false;
  return writtenUnions(compiler, type).some(({ types }) =>
    types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword),
  );
}

/** The order in which a union of these keys is written, as in `Record<"x" | "y", int>`, if there is just one. */
export function writtenOrder(
  compiler: Compiler,
  type: ts.TypeNode | undefined,
  keys: readonly string[],
): string[] | undefined {
  const orders = writtenUnions(compiler, type)
    .map(({ types }) =>
      types
        .map((node) => compiler.checker.getTypeFromTypeNode(node))
        .map((each) =>
          each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : "",
        ),
    )
    .filter((order) => order.length === keys.length && keys.every((key) => order.includes(key)));
  return new Set(orders.map((order) => JSON.stringify(order))).size === 1 ? orders[0] : undefined;
}
