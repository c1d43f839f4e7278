// Types from the context that read as the rule says, but seldom as was meant.
import { messages, type DiagnosticMessage } from "../../diagnostics/catalogue.js";
import { subshapesOf } from "../../shape/traverse.js";
import type { Shape } from "../../shape/shape.js";
import type { Analysis } from "../analysis.js";
import { referencedName, reachableNodes, resolveSymbolAt } from "../written/reachable-nodes.js";
import { contextRoots, outermostValue } from "./receiver.js";

export function inferredTypeWarning(
  analysis: Analysis,
  shape: Shape,
): DiagnosticMessage | undefined {
  const { marker, inferredName } = analysis;
  if (inferredName === undefined) return undefined;
  if (inferredName === "string") {
    return isDestructured(analysis) ? messages.destructuredString(marker) : undefined;
  }
  const hasIndex1 = subshapesOf(shape).some(
    (part) => part.kind === "scalar" && part.scalar.kind === "index1",
  );
  return hasIndex1 && !isIndex1Written(analysis)
    ? messages.inferredIndex1(marker, inferredName)
    : undefined;
}

/** Whether a pattern with no annotation takes each value that is read as if it were a tuple. */
function isDestructured({ compiler: { ts }, marker, call }: Analysis): boolean {
  if (marker === "$parser") return false;
  const { parent } = outermostValue(ts, call);
  const isLoop = ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer);
  const declaration = isLoop ? parent.initializer.declarations[0] : parent;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return false;
  const { name } = declaration;
  if (!ts.isArrayBindingPattern(name)) return false;
  if (marker !== "$lines" || isLoop) return true;
  return name.elements.some(
    (each) => ts.isBindingElement(each) && ts.isArrayBindingPattern(each.name),
  );
}

/** Whether an annotation of the context names `Index1`. */
function isIndex1Written({ compiler, call }: Analysis): boolean {
  const { ts } = compiler;
  return reachableNodes(compiler, contextRoots(compiler, call), false).some(({ node }) => {
    if (ts.isStringLiteralLike(node)) return node.text.includes("Index1");
    const name = referencedName(compiler, node);
    return name !== undefined && resolveSymbolAt(compiler, name)?.name === "Index1";
  });
}
