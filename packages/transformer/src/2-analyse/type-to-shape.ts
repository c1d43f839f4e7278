import type ts from "typescript";
import { faults } from "../diagnostics/catalogue.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { classShape } from "./classes.js";
import { collectionShape } from "./collections.js";
import { formatShape } from "./format-types.js";
import { objectShape, tupleShape } from "./records.js";
import type { Site } from "./sites.js";
import { unionShape } from "./unions.js";

/** A generic type can nest without ever repeating itself. */
const MAX_DEPTH = 48;
const MAX_PARTS = 5000;

/** The shape of the type at a site. */
export function shapeAt(analysis: Analysis, site: Site): Shape {
  let depth = 0;
  let outermost = site;
  let repeats = false;
  for (let outer = site.parent; outer; outer = outer.parent, depth++) {
    repeats ||= outer.type === site.type;
    outermost = outer;
  }
  if (repeats) return analysis.refuse(site, faults.recursiveType(analysis.nameOf(site.type)));
  if (depth > MAX_DEPTH) {
    return analysis.refuse(outermost, faults.recursiveType(analysis.nameOf(outermost.type)));
  }
  if (analysis.size > MAX_PARTS) return analysis.refuse(outermost, faults.tooLarge(MAX_PARTS));
  return formatShape(analysis, site);
}

/** The shape of `type`, which is the site's type less any format tags. */
export function plainShape(analysis: Analysis, site: Site, type: ts.Type): Shape {
  const { TypeFlags } = analysis.compiler.ts;
  const { flags } = type;
  const name =
    flags & TypeFlags.Number
      ? "number"
      : flags & TypeFlags.String
        ? "string"
        : flags & TypeFlags.BigInt
          ? "bigint"
          : undefined;
  if (name) return { kind: "scalar", scalar: SCALARS[name], origin: analysis.originOf(site) };
  if (flags & (TypeFlags.Union | TypeFlags.Literal)) return unionShape(analysis, site, type);
  if (flags & TypeFlags.Object || isObjectIntersection(analysis, type)) {
    return objectTypeShape(analysis, site, type);
  }

  const text = analysis.nameOf(type);
  if (flags & (TypeFlags.Any | TypeFlags.Unknown)) {
    return analysis.refuse(site, faults.unknownType(text));
  }
  if (flags & TypeFlags.TemplateLiteral) {
    return analysis.refuse(
      site,
      faults.unsupportedType(text, "Write a Format pattern, or string."),
    );
  }
  if (flags & TypeFlags.Instantiable) return analysis.refuse(site, faults.typeParameter(text));
  const advice =
    flags & (TypeFlags.Null | TypeFlags.Undefined)
      ? "For a field that may be missing, write T | undefined."
      : "Read a type such as string or number, and convert it.";
  return analysis.refuse(site, faults.unsupportedType(text, advice));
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
