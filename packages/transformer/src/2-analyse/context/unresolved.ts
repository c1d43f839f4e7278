// To the checker, a name that does not resolve is `any`, from which a marker would infer `string`.
// A bundler reports no type errors, so the marker must.
import type ts from "typescript";
import { moduleSpecifierOf } from "../../compiler.js";
import type { Analysis } from "../analysis.js";
import { isUnresolved } from "../internals.js";
import { reachableNodes } from "../written/reachable-nodes.js";
import { receivingCall, contextRoots, outermostValue } from "./receiver.js";

/** Whether a context that says nothing does so because a name in it does not resolve. */
export function isContextUnresolved(analysis: Analysis, inferred: ts.Type | undefined): boolean {
  const { compiler, call } = analysis;
  const { ts, checker } = compiler;
  const contextual = checker.getContextualType(call);
  if (!((contextual?.flags ?? 0) & ts.TypeFlags.Any) && !isUnresolved(inferred)) return false;

  const roots = contextRoots(compiler, call);
  const types = [
    inferred,
    contextual,
    ...roots.filter((root) => !ts.isParameter(root)).map((root) => checker.getTypeAtLocation(root)),
  ];
  // Up to TypeScript 4.9, a union with such a type is a plain `any`.
  const annotation = receivingCall(ts, outermostValue(ts, call)) ? [] : roots.filter(ts.isTypeNode);
  const named = reachableNodes(compiler, annotation, false)
    .map(({ node }) => node)
    .filter(ts.isTypeReferenceNode);
  const isBroken = [...types, ...named.map((node) => checker.getTypeFromTypeNode(node))].some(
    isUnresolved,
  );
  return isBroken && !analysis.writtenNodes.some(({ node }) => namesUntypedModule(analysis, node));
}

/** A module of plain JavaScript gives the same `any`, though nothing is missing. */
function namesUntypedModule({ compiler }: Analysis, node: ts.Node): boolean {
  const { ts, checker, options } = compiler;
  const binding = ts.isIdentifier(node)
    ? checker.getSymbolAtLocation(node)?.declarations?.[0]
    : undefined;
  const statement = ts.findAncestor(binding, (each) => moduleSpecifierOf(ts, each) !== undefined);
  const specifier = statement && moduleSpecifierOf(ts, statement);
  if (!specifier || checker.getSymbolAtLocation(specifier)) return false;
  const { fileName } = specifier.getSourceFile();
  return (
    ts.resolveModuleName(specifier.text, fileName, options, ts.sys).resolvedModule !== undefined
  );
}
