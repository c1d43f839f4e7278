import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { ClassReference } from "../../shape/shape.js";
import { referenceTo } from "../class-references.js";
import { reachableNodes } from "../written/reachable-nodes.js";

/**
 * The classes with a static `parse` that a marker in a macro's body names in its own type argument,
 * each with the way to refer to it from there. The macro's caller may not have them in scope, so
 * the body passes them to the reader.
 */
export function classesNamedByMarker(
  compiler: Compiler,
  call: ts.CallExpression,
): Map<ts.ClassDeclaration, ClassReference> {
  const { ts, checker } = compiler;
  const classes = new Map<ts.ClassDeclaration, ClassReference>();
  for (const { node } of reachableNodes(compiler, call.typeArguments ?? [], false)) {
    if (!ts.isClassDeclaration(node) || !node.name) continue;
    const symbol = checker.getSymbolAtLocation(node.name);
    const canParse = symbol && checker.getTypeOfSymbolAtLocation(symbol, node).getProperty("parse");
    const reference = canParse && referenceTo(compiler, call, node, symbol);
    if (reference) classes.set(node, reference);
  }
  return classes;
}
