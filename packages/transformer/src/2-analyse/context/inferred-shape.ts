// The rule of docs/markers.md for a marker with no type argument.
import type ts from "typescript";
import { faults } from "../../diagnostics/catalogue.js";
import { SCALARS } from "../../shape/scalars.js";
import type { ScalarShape, Shape } from "../../shape/shape.js";
import type { Analysis } from "../analysis.js";
import { shapeAt } from "../type-to-shape.js";
import { unionShape } from "../unions.js";
import { libraryTakesString } from "./receiver.js";
import { isContextUnresolved } from "./unresolved.js";

/** The `T` that the checker inferred. */
function inferredType({ compiler: { ts, checker }, marker, call }: Analysis): ts.Type | undefined {
  // From the outside in, as a full check goes: begun at the marker, overloads may settle otherwise.
  const calls: ts.CallLikeExpression[] = [];
  ts.findAncestor(call.parent, (node) => {
    if (ts.isCallLikeExpression(node)) calls.unshift(node);
    return ts.isStatement(node);
  });
  for (const each of calls) checker.getResolvedSignature(each);

  const result = checker.getResolvedSignature(call)?.getReturnType();
  if (!result) return undefined;
  if (marker === "$lines" || marker === "$parser")
    return checker.getTypeArguments(result as ts.TypeReference)[0];
  const isUnknown = result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return marker === "$tryInput" && !isUnknown ? checker.getNonNullableType(result) : result;
}

function saysNothing({ compiler: { ts, checker } }: Analysis, type: ts.Type): boolean {
  return (
    (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 ||
    checker.typeToString(type) === "{}"
  );
}

function isPromise({ compiler: { checker }, call }: Analysis, type: ts.Type): boolean {
  const then = type.getProperty("then");
  return (
    then !== undefined &&
    checker.getTypeOfSymbolAtLocation(then, call).getCallSignatures().length > 0
  );
}

function isForLibrary(analysis: Analysis, members: readonly ts.Type[]): boolean {
  const { compiler, marker, call } = analysis;
  const { TypeFlags } = compiler.ts;
  const hasOtherSay =
    marker === "$ask"
      ? call.arguments.length > 1
      : marker.startsWith("$read") && call.arguments.length > 0;
  const hasString = members.some(({ flags }) => flags & TypeFlags.String);
  if (marker === "$lines" || marker === "$parser" || (hasOtherSay && !hasString)) return false;
  // The checker stops at the first overload. If that has no plain value to read, a later one counts.
  const plain =
    TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike | TypeFlags.StringLiteral;
  return libraryTakesString(compiler, call, !members.some(({ flags }) => flags & plain));
}

export function inferredShape(analysis: Analysis): Shape {
  const { compiler, marker, call } = analysis;
  const { ts, checker } = compiler;
  const type = inferredType(analysis) ?? checker.getStringType();
  const site = { type, path: "" };
  const text: ScalarShape = {
    kind: "scalar",
    scalar: SCALARS.string,
    origin: analysis.originOf(site),
  };
  const members = type.isUnion() ? type.types : [type];
  const isText = saysNothing(analysis, type) || type.flags & ts.TypeFlags.String;
  if (isText && isContextUnresolved(analysis, type)) {
    analysis.reportAt(call, faults.unresolvedContext(marker));
  }
  if (isText || isForLibrary(analysis, members)) {
    analysis.inferredName = "string";
    return text;
  }

  analysis.inferredName = analysis.nameOf(type);
  const isValue = (member: ts.Type): boolean =>
    !(member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Void)) && !isPromise(analysis, member);
  const values = members.filter(isValue);
  if (values.every(({ flags }) => flags & ts.TypeFlags.Undefined)) {
    const isVoid = members.some(({ flags }) => flags & ts.TypeFlags.Void);
    return isVoid ? { ...text, typeName: "any" } : shapeAt(analysis, site);
  }
  return values.length < members.length
    ? unionShape(analysis, site, values)
    : shapeAt(analysis, site);
}
