import type ts from "typescript";
import type { MarkerCall } from "../1-find/find-calls.js";
import { faults, type Fault } from "../diagnostics/catalogue.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { losesUndefined } from "./written-types.js";
import { patternShape } from "./pattern-shape.js";
import { shapeAt } from "./type-to-shape.js";

/** The `T` that the checker inferred from the call's context. */
function inferredType(
  { compiler: { ts, checker } }: Analysis,
  { marker, node }: MarkerCall,
): ts.Type | undefined {
  const result = checker.getResolvedSignature(node)?.getReturnType();
  if (!result) return undefined;
  if (marker === "$lines") return checker.getTypeArguments(result as ts.TypeReference)[0];
  const isUnknown = result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return marker === "$tryInput" && !isUnknown ? checker.getNonNullableType(result) : result;
}

function scanShape(analysis: Analysis, type: ts.Type, pattern: ts.Expression): Shape {
  const { ts, checker } = analysis.compiler;
  const site = { type, path: "" };
  const refuse = (fault: Fault): Shape => {
    analysis.reportAt(pattern, fault);
    return { kind: "scalar", scalar: SCALARS.string, origin: analysis.originOf(site) };
  };
  // The argument is not evaluated, so it must be one that has no effect.
  const isConstant =
    ts.isStringLiteralLike(pattern) ||
    ts.isIdentifier(pattern) ||
    ts.isPropertyAccessExpression(pattern);
  const literal = checker.getTypeAtLocation(pattern);
  if (!isConstant || !literal.isStringLiteral()) {
    return refuse(faults.badPattern("it must be a string literal or a constant"));
  }
  return patternShape(analysis, site, type, literal.value, refuse);
}

/** The shape of the `T` of a marker. */
export function markerShape(analysis: Analysis, call: MarkerCall): Shape {
  const { ts, checker } = analysis.compiler;
  const written = call.node.typeArguments?.[0];
  if (written && losesUndefined(analysis.compiler, written)) {
    analysis.reportAt(written, faults.needsStrictNullChecks());
  }

  const [pattern] = call.node.arguments;
  const type = written && checker.getTypeFromTypeNode(written);
  if (call.marker === "$scan" && pattern) {
    const result = type && !type.isStringLiteral() ? type : checker.getTypeAtLocation(call.node);
    return scanShape(analysis, result, pattern);
  }
  const inferred = type ?? inferredType(analysis, call);
  const isSilent =
    !inferred || (!written && inferred.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  return shapeAt(analysis, { type: isSilent ? checker.getStringType() : inferred, path: "" });
}
