import type ts from "typescript";
import { faults, type Fault } from "../diagnostics/catalogue.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { classShape } from "./classes.js";
import { collectionShape } from "./collections.js";
import { alternativesOf, substitute } from "./derived/derivation.js";
import { doubtAbout } from "./doubts.js";
import { formatShape } from "./format-types.js";
import { isDeferredType, diagnoseDeferredType } from "./macros/deferred-types.js";
import { objectShape, tupleShape } from "./records.js";
import type { Site } from "./sites.js";
import { unionShape } from "./unions.js";

/** A generic type can nest without ever repeating itself. */
export const MAX_DEPTH = 48;
export const MAX_PARTS = 5000;

/** The shape of the type at a site. */
export function shapeAt(analysis: Analysis, given: Site): Shape {
  const { type, typeArguments, alternatives: members, appliedTagCount } = substitute(given);
  const site: Site = { ...given, type, typeArguments, alternatives: members, appliedTagCount };
  let depth = 0;
  let outermost = site;
  let repeats = false;
  for (let outer = site.parent; outer; outer = outer.parent, depth++) {
    repeats ||=
      outer.type === type &&
      outer.typeArguments === typeArguments &&
      outer.appliedTagCount === appliedTagCount;
    outermost = outer;
  }
  if (repeats) return analysis.refuse(site, faults.recursiveType(analysis.nameOf(site.type)));
  if (depth > MAX_DEPTH) {
    return analysis.refuse(outermost, faults.recursiveType(analysis.nameOf(outermost.type)));
  }
  if (analysis.size > MAX_PARTS) return analysis.refuse(outermost, faults.tooLarge(MAX_PARTS));
  const faultsBefore = analysis.problems.length;
  const shape = formatShape(analysis, site);
  const doubt = analysis.problems.length === faultsBefore && doubtAbout(analysis, site, shape);
  return doubt ? analysis.refuse(site, doubt) : shape;
}

/** The shape of `type`, which is the site's type less any format tags. */
export function plainShape(analysis: Analysis, site: Site, type: ts.Type): Shape {
  const { TypeFlags } = analysis.compiler.ts;
  const { flags } = type;
  const keywords = [
    [TypeFlags.Number, SCALARS.number],
    [TypeFlags.String, SCALARS.string],
    [TypeFlags.BigInt, SCALARS.bigint],
  ] as const;
  const [, scalar] = keywords.find(([flag]) => flags & flag) ?? [];
  if (scalar) return { kind: "scalar", scalar, origin: analysis.originOf(site) };
  if (flags & (TypeFlags.Union | TypeFlags.Literal)) {
    return unionShape(
      analysis,
      site,
      alternativesOf(analysis.compiler, { type, typeArguments: site.typeArguments }),
    );
  }
  if (isDeferredType(analysis.compiler, type)) {
    return analysis.refuse(site, diagnoseDeferredType(analysis, type));
  }
  if (flags & TypeFlags.Object || isObjectIntersection(analysis, type)) {
    return objectTypeShape(analysis, site, type);
  }
  return analysis.refuse(site, whyNoText(analysis, type));
}

function whyNoText(analysis: Analysis, type: ts.Type): Fault {
  const { TypeFlags } = analysis.compiler.ts;
  const { flags } = type;
  const text = analysis.nameOf(type);
  if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return faults.unknownType(text);
  if (flags & TypeFlags.TemplateLiteral) {
    return faults.unsupportedType(text, "Write a Format pattern, or string.");
  }
  if (flags & (TypeFlags.Null | TypeFlags.Undefined)) {
    return faults.unsupportedType(text, "For a field that may be missing, write T | undefined.");
  }
  return faults.unsupportedType(text, "Read a type such as string or number, and convert it.");
}

function isObjectIntersection({ compiler: { ts } }: Analysis, type: ts.Type): boolean {
  return type.isIntersection() && type.types.every((member) => member.flags & ts.TypeFlags.Object);
}

function objectTypeShape(analysis: Analysis, site: Site, type: ts.Type): Shape {
  const { ts, checker } = analysis.compiler;
  if (checker.isTupleType(type)) return tupleShape(analysis, site, type as ts.TupleTypeReference);
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) {
    return analysis.refuse(site, faults.functionType());
  }
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class) {
    return classShape(analysis, site, type, symbol);
  }
  return collectionShape(analysis, site, type) ?? objectShape(analysis, site, type);
}
