// What a type's syntax says and the checker forgets.
import type ts from "typescript";
import { resolveAlias, walk, type Compiler } from "../compiler.js";

/** The nodes of a written type, and of the aliases and interfaces that it leads to. */
function writtenNodes(compiler: Compiler, type: ts.TypeNode | undefined): ts.Node[] {
  const { ts, checker } = compiler;
  const nodes: ts.Node[] = [];
  const declarations = new Set<ts.Node>(type ? [type] : []);
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      nodes.push(node);
      const name = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isExpressionWithTypeArguments(node)
          ? node.expression
          : undefined;
      const symbol = name && checker.getSymbolAtLocation(name);
      const target = symbol && resolveAlias(compiler, symbol);
      // Classes and built-ins, which are also values, are not read member by member.
      if (!target || target.flags & ts.SymbolFlags.Value || target.name.startsWith("Readonly")) {
        return;
      }
      for (const each of target.declarations ?? []) declarations.add(each);
    });
  }
  return nodes;
}

/** Whether a written type has a `| undefined` that the compiler's options erase. */
export function losesUndefined(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts, options } = compiler;
  const isStrictByDefault = parseInt(ts.version) >= 6;
  if (options.strictNullChecks ?? options.strict ?? isStrictByDefault) return false;
  return writtenNodes(compiler, type)
    .filter(compiler.ts.isUnionTypeNode)
    .some(({ types }) => types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword));
}

/** The order in which a union of these keys is written, as in `Record<"x" | "y", int>`, if there is just one. */
export function writtenOrder(
  compiler: Compiler,
  type: ts.TypeNode | undefined,
  keys: readonly string[],
): string[] | undefined {
  const orders = writtenNodes(compiler, type)
    .filter(compiler.ts.isUnionTypeNode)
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

/** Whether a written type spreads a format type, as in `[int, ...Counted<int>]`, which drops its tag. */
export function spreadsFormat(compiler: Compiler, type: ts.TypeNode | undefined): boolean {
  const { ts, checker } = compiler;
  return writtenNodes(compiler, type).some((node) => {
    const isSpread =
      ts.isRestTypeNode(node) || (ts.isNamedTupleMember(node) && node.dotDotDotToken !== undefined);
    return isSpread && checker.getTypeFromTypeNode(node.type).isIntersection();
  });
}
