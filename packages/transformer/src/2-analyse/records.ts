import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { faults } from "../diagnostics/catalogue.js";
import { hasMembers } from "../shape/predicates.js";
import type { Member, RecordShape, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { openList } from "./collections.js";
import { flattenIntersection, hasTags, tagOf } from "./derived/tags.js";
import { diagnoseDeferredType } from "./macros/deferred-types.js";
import { propertyOrder } from "./order/property-order.js";
import { fieldOf, partOf, type Site } from "./sites.js";
import { plainShape, shapeAt } from "./type-to-shape.js";

function field(name: string | undefined, shape: Shape, isOptional: boolean): Member {
  if (!isOptional) return { name, shape, presence: "required" };
  const optional: Shape =
    shape.kind === "optional" ? shape : { kind: "optional", inner: shape, origin: shape.origin };
  return { name, shape: optional, presence: "optional" };
}

/** The fields that `...T` adds to a tuple, given the shape of `T`. */
function spreadFields(
  analysis: Analysis,
  site: Site,
  name: string | undefined,
  shape: Shape,
): readonly Member[] {
  if (hasTags(analysis.compiler, site.type, site.typeArguments)) {
    analysis.refuse(site, faults.spreadFormat());
  }
  return hasMembers(shape) ? shape.members : [{ name, shape, presence: "rest" }];
}

/** `T & { id: int }`, whose fields the checker cannot list. */
export function joinedShape(analysis: Analysis, site: Site, type: ts.Type): Shape {
  const { compiler } = analysis;
  const parts = flattenIntersection(compiler, { type, typeArguments: site.typeArguments })
    .filter((member) => !tagOf(compiler, member.type))
    .map((member) =>
      plainShape(analysis, { ...site, typeArguments: member.typeArguments }, member.type),
    );
  const isObject = (part: Shape): part is RecordShape =>
    part.kind === "record" && part.form === "object";
  const fields = parts.filter(isObject).flatMap((part) => part.members);
  if (!parts.every(isObject) || new Set(fields.map(({ name }) => name)).size < fields.length) {
    return analysis.refuse(site, diagnoseDeferredType(analysis, type));
  }
  return { kind: "record", form: "object", members: fields, origin: analysis.originOf(site) };
}

export function tupleShape(
  analysis: Analysis,
  site: Site,
  type: ts.TupleTypeReference,
): RecordShape {
  const { ts, checker } = analysis.compiler;
  const { elementFlags, labeledElementDeclarations } = type.target;
  const elements = checker.getTypeArguments(type).slice(0, elementFlags.length);
  const fields = elements.flatMap((element, index): Member | readonly Member[] => {
    const label = labeledElementDeclarations?.[index]?.name;
    const name = label && ts.isIdentifier(label) ? label.text : undefined;
    const shape = shapeAt(analysis, fieldOf(site, element, index, name));
    const flags = elementFlags[index] ?? 0;
    if (flags & ts.ElementFlags.Variadic) {
      return spreadFields(analysis, partOf(site, element), name, shape);
    }
    if (!(flags & ts.ElementFlags.Rest)) {
      return field(name, shape, (flags & ts.ElementFlags.Optional) !== 0);
    }
    return { name, shape: openList(shape, { kind: "array" }, shape.origin), presence: "rest" };
  });
  return { kind: "record", form: "tuple", members: fields, origin: analysis.originOf(site) };
}

export function propertyField(analysis: Analysis, site: Site, property: ts.Symbol): Member {
  const { ts, checker } = analysis.compiler;
  const type = checker.getTypeOfSymbolAtLocation(property, analysis.call);
  const shape = shapeAt(analysis, fieldOf(site, type, property.name));
  return field(property.name, shape, (property.flags & ts.SymbolFlags.Optional) !== 0);
}

export function objectShape(analysis: Analysis, site: Site, type: ts.Type): Shape {
  const { compiler } = analysis;
  const properties = compiler.checker.getPropertiesOfType(type);
  const advice = whyNotFields(compiler, type, properties);
  if (advice) return analysis.refuse(site, faults.unsupportedType(analysis.nameOf(type), advice));
  const order = propertyOrder(analysis, type);
  if (!order) return analysis.refuse(site, faults.unorderedFields(analysis.nameOf(type)));
  const fields = [...properties]
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((property) => propertyField(analysis, site, property));
  return { kind: "record", form: "object", members: fields, origin: analysis.originOf(site) };
}

function whyNotFields(
  { checker }: Compiler,
  type: ts.Type,
  properties: readonly ts.Symbol[],
): string | undefined {
  if (checker.getIndexInfosOfType(type).length > 0) {
    return "Write a Map for keys that are read, or T[] for items.";
  }
  if (properties.length === 0) return "Give it the fields to read.";
  const hasSymbolKey = properties.some((property) =>
    (property.escapedName as string).startsWith("__@"),
  );
  return hasSymbolKey ? "Write T[] for items, and strings as keys." : undefined;
}
