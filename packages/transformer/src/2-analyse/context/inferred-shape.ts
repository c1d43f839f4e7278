// The rule of docs/markers.md for a marker with no type argument.
import type ts from "typescript";
import { takesCounts, returnsWrapper, type Marker } from "../../1-find/markers.js";
import type { Compiler } from "../../compiler.js";
import { messages } from "../../diagnostics/catalogue.js";
import { SCALARS } from "../../shape/scalars.js";
import type { ScalarShape, Shape } from "../../shape/shape.js";
import type { Analysis } from "../analysis.js";
import { shapeAt } from "../type-to-shape.js";
import { libraryTakesString } from "./receiver.js";
import { isContextUnresolved } from "./unresolved.js";

/**
 * Resolves the enclosing calls first, as a full check does. Asked from the inside out, the checker
 * may choose other overloads.
 */
export function resolveFromOutside({ ts, checker }: Compiler, call: ts.Node): void {
  const calls: ts.CallLikeExpression[] = [];
  ts.findAncestor(call.parent, (node) => {
    if (ts.isCallLikeExpression(node)) calls.unshift(node);
    return ts.isStatement(node);
  });
  for (const each of calls) checker.getResolvedSignature(each);
}

/** The `T` that the checker inferred. */
export function inferredType(
  compiler: Compiler,
  marker: Marker,
  call: ts.CallExpression,
): ts.Type | undefined {
  const { ts, checker } = compiler;
  resolveFromOutside(compiler, call);
  const result = checker.getResolvedSignature(call)?.getReturnType();
  if (!result) return undefined;
  if (returnsWrapper(marker)) {
    return checker.getTypeArguments(result as ts.TypeReference)[0];
  }
  const isUnknown = result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return marker === "$tryInput" && !isUnknown ? checker.getNonNullableType(result) : result;
}

export function isUninformative({ ts, checker }: Compiler, type: ts.Type): boolean {
  return (
    (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 ||
    checker.typeToString(type) === "{}"
  );
}

/** The alternatives that a read can give: not `null`, `void` or a promise. */
export function readableAlternatives(
  { ts, checker }: Compiler,
  members: readonly ts.Type[],
): ts.Type[] {
  const isPromise = (type: ts.Type): boolean => {
    const then = type.getProperty("then");
    const declaration = then?.declarations?.[0];
    return (
      !!declaration &&
      checker.getTypeOfSymbolAtLocation(then, declaration).getCallSignatures().length > 0
    );
  };
  return members.filter(
    (member) => !(member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Void)) && !isPromise(member),
  );
}

function isStringForLibrary(analysis: Analysis, members: readonly ts.Type[]): boolean {
  const { compiler, marker, call } = analysis;
  const { TypeFlags } = compiler.ts;
  const hasOtherEvidence =
    marker === "$ask"
      ? call.arguments.length > 1
      : takesCounts(marker) && call.arguments.length > 0;
  const hasString = members.some(({ flags }) => flags & TypeFlags.String);
  if (returnsWrapper(marker) || (hasOtherEvidence && !hasString)) return false;
  // The checker stops at the first overload. If that has no plain value to read, a later one counts.
  const plain =
    TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike | TypeFlags.StringLiteral;
  return libraryTakesString(compiler, call, !members.some(({ flags }) => flags & plain));
}

export function inferredShape(analysis: Analysis): Shape {
  const { compiler, marker, call } = analysis;
  const { ts, checker } = compiler;
  const type = inferredType(compiler, marker, call) ?? checker.getStringType();
  const site = analysis.rootSite(type);
  const text: ScalarShape = {
    kind: "scalar",
    scalar: SCALARS.string,
    origin: analysis.originOf(site),
  };
  const members = type.isUnion() ? type.types : [type];
  const isText = isUninformative(compiler, type) || type.flags & ts.TypeFlags.String;
  if (isText && isContextUnresolved(analysis, type)) {
    analysis.reportAt(call, messages.unresolvedContext(marker));
  }
  if (isText || isStringForLibrary(analysis, members)) {
    analysis.inferredName = "string";
    return text;
  }

  analysis.inferredName = analysis.nameOf(type);
  const values = readableAlternatives(compiler, members);
  if (values.every(({ flags }) => flags & ts.TypeFlags.Undefined)) {
    const isVoid = members.some(({ flags }) => flags & ts.TypeFlags.Void);
    return isVoid ? { ...text, typeName: "any" } : shapeAt(analysis, site);
  }
  return shapeAt(analysis, { ...site, alternatives: values });
}
