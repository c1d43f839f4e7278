// Generated functions stand at the top level of the file, where a local type is out of reach.
import type ts from "typescript";
import { resolveName, walk, type Compiler } from "../compiler.js";
import type { Analysis } from "./analysis.js";

/**
 * The name of a class or enum, if it refers to that both at the call and at the top level; else
 * `any`.
 */
export function topLevelTypeName({ compiler, expansionSite }: Analysis, symbol: ts.Symbol): string {
  const meaning = compiler.ts.SymbolFlags.Type;
  const isVisible = [expansionSite, expansionSite.getSourceFile()].every(
    (location) => resolveName(compiler, symbol.name, location, meaning) === symbol,
  );
  return isVisible ? symbol.name : "any";
}

/** Whether a written type would mean the same at the top level. */
export function isValidAtTopLevel(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts } = compiler;
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  let isValid = true;
  walk(type, (node) => {
    if (ts.isTypeQueryNode(node) || ts.isThisTypeNode(node)) isValid = false;
    if (!ts.isTypeReferenceNode(node)) return;
    let name = node.typeName;
    while (ts.isQualifiedName(name)) name = name.left;
    isValid &&=
      resolveName(compiler, name.text, node, meaning) ===
      resolveName(compiler, name.text, type.getSourceFile(), meaning);
  });
  return isValid;
}
