import type ts from "typescript";
import type { MarkerCall } from "../1-find/find-calls.js";
import type { Marker } from "../1-find/markers.js";
import { isValidAtTopLevel } from "../2-analyse/type-names.js";
import type { CallRequest } from "../4-emit/emit-call.js";
import { type Compiler, moduleSpecifierOf, type TypeScript } from "../compiler.js";
import type { Layout } from "../shape/layout.js";
import { contentOf } from "../shape/traverse.js";
import { argumentsOf, isInLoop, subjectOf } from "./call-site.js";

/** Whether the expansion repeats the written type. A scalar's primitive says its own, so `<int>` goes. */
function keepsWrittenType(
  { ts, checker }: Compiler,
  marker: Marker,
  written: ts.TypeNode,
  layout: Layout,
): boolean {
  if (marker === "$scan") return !checker.getTypeFromTypeNode(written).isStringLiteral();
  if (contentOf(layout).kind !== "scalar") return true;
  // Without its use here, the user's own alias or import could be left unused.
  const name =
    ts.isTypeReferenceNode(written) && !written.typeArguments ? written.typeName : undefined;
  const declaration = name && checker.getSymbolAtLocation(name)?.declarations?.[0];
  const source = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
  const isFromRuntime = source !== undefined && moduleSpecifierOf(ts, source)?.text === "inputln";
  return !isFromRuntime && !ts.isToken(written);
}

function arrayTypeText(ts: TypeScript, item: ts.TypeNode): string {
  const isPrimary = [
    ts.isTypeReferenceNode,
    ts.isTupleTypeNode,
    ts.isTypeLiteralNode,
    ts.isArrayTypeNode,
  ].some((test) => test(item));
  return isPrimary ? `${item.getText()}[]` : `(${item.getText()})[]`;
}

/** What the emitter needs to know of a call, and the nodes of the call that its expansion drops. */
export function describeCall(
  compiler: Compiler,
  { marker, node }: MarkerCall,
  layout: Layout,
): { request: CallRequest; dropped: ts.Node[] } {
  const written = node.typeArguments?.[0];
  const kept = written && keepsWrittenType(compiler, marker, written, layout) ? written : undefined;
  const givesArray = marker === "$lines" && node.arguments.length > 0;
  const request: CallRequest = {
    marker,
    shape: layout,
    args: argumentsOf(compiler, { marker, node }),
    writtenType: kept && {
      text: givesArray ? arrayTypeText(compiler.ts, kept) : kept.getText(),
      isValidAtTopLevel: isValidAtTopLevel(compiler, kept),
    },
    subject: subjectOf(compiler, node),
    isInLoop: isInLoop(compiler, node),
  };
  const dropped = [
    node.expression,
    ...(written && !kept ? [written] : []),
    ...(marker === "$scan" ? node.arguments : []),
  ];
  return { request, dropped };
}
