import type ts from "typescript";
import type { TypeScript } from "../compiler.js";

function namesIn(ts: TypeScript, name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? namesIn(ts, each.name) : []));
}

/** The parameters that a `var` declares again. In an inner function, it would hide them. */
export function redeclaredParameters(ts: TypeScript, macro: ts.FunctionLikeDeclaration): string[] {
  const declared = new Set<string>();
  macro.body?.forEachChild(function visit(node) {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)) {
      for (const name of node.declarations.flatMap((each) => namesIn(ts, each.name))) {
        declared.add(name);
      }
    }
    if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  });
  return macro.parameters
    .flatMap(({ name }) => namesIn(ts, name))
    .filter((name) => declared.has(name));
}
