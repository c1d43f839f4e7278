import type ts from "typescript";
import { messages, type DiagnosticMessage } from "../diagnostics/catalogue.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { classShape } from "./classes.js";
import { collectionShape } from "./collections.js";
import { alternativesOf, substitute } from "./derived/derivation.js";
import { checkAmbiguity } from "./ambiguity.js";
import { formatShape } from "./format-types.js";
import { isDeferredType, diagnoseDeferredType } from "./macros/deferred-types.js";
import { objectShape, tupleShape } from "./records.js";
import type { TypeSite } from "./sites.js";
import { unionShape } from "./unions.js";

/** A generic type can nest without ever repeating itself. */
export const MAX_DEPTH = 48;
export const MAX_SITES = 5000;

/** The shape of the type at a site. */
export function shapeAt(analysis: Analysis, given: TypeSite): Shape {
  const { type, typeArguments, alternatives, appliedTagCount } = substitute(given);
  const site: TypeSite = { ...given, type, typeArguments, alternatives, appliedTagCount };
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
  if (repeats) return analysis.refuse(site, messages.recursiveType(analysis.nameOf(site.type)));
  if (depth > MAX_DEPTH) {
    return analysis.refuse(outermost, messages.recursiveType(analysis.nameOf(outermost.type)));
  }
  if (analysis.siteCount > MAX_SITES) {
    return analysis.refuse(outermost, messages.tooLarge(MAX_SITES));
  }
  const errorsBefore = analysis.diagnostics.length;
  const shape = formatShape(analysis, site);
  const ambiguity =
    analysis.diagnostics.length === errorsBefore && checkAmbiguity(analysis, site, shape);
  return ambiguity ? analysis.refuse(site, ambiguity) : shape;
}

/** The shape of `type`, which is the site's type less any format tags. */
export function plainShape(analysis: Analysis, site: TypeSite, type: ts.Type): Shape {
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
  return analysis.refuse(site, diagnoseUnreadableType(analysis, type));
}

function diagnoseUnreadableType(analysis: Analysis, type: ts.Type): DiagnosticMessage {
  const { TypeFlags } = analysis.compiler.ts;
  const { flags } = type;
  const text = analysis.nameOf(type);
  if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return messages.unknownType(text);
  if (flags & TypeFlags.TemplateLiteral) {
    return messages.unsupportedType(text, "Write a Format pattern, or string.");
  }
  if (flags & (TypeFlags.Null | TypeFlags.Undefined)) {
    return messages.unsupportedType(text, "For a field that may be missing, write T | undefined.");
  }
  return messages.unsupportedType(text, "Read a type such as string or number, and convert it.");
}

function isObjectIntersection({ compiler: { ts } }: Analysis, type: ts.Type): boolean {
  return type.isIntersection() && type.types.every((member) => member.flags & ts.TypeFlags.Object);
}

function objectTypeShape(analysis: Analysis, site: TypeSite, type: ts.Type): Shape {
  const { ts, checker } = analysis.compiler;
  if (checker.isTupleType(type)) return tupleShape(analysis, site, type as ts.TupleTypeReference);
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) {
    return analysis.refuse(site, messages.functionType());
  }
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class) {
    return classShape(analysis, site, type, symbol);
  }
  return collectionShape(analysis, site, type) ?? objectShape(analysis, site, type);
}
