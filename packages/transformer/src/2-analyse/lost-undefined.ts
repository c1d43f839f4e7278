import type ts from "typescript";
import { resolveAlias, walk, type Compiler } from "../compiler.js";

/** Whether a written type has a `| undefined` that the compiler's options erase. */
export function losesUndefined(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts, checker, options } = compiler;
  const isStrictByDefault = parseInt(ts.version) >= 6;
  if (options.strictNullChecks ?? options.strict ?? isStrictByDefault) return false;

  let found = false;
  const declarations = new Set<ts.Node>([type]);
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      if (node.kind === ts.SyntaxKind.UndefinedKeyword && ts.isUnionTypeNode(node.parent))
        found = true;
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
  return found;
}
