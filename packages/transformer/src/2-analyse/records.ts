import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import { hasMembers } from "../shape/predicates.js";
import type { Member, RecordShape, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { openList } from "./collections.js";
import { flattenIntersection, hasTags, tagOf } from "./derived/tags.js";
import { diagnoseDeferredType } from "./macros/deferred-types.js";
import { propertyOrder } from "./order/property-order.js";
import { memberSite, childSite, type TypeSite } from "./sites.js";
import { plainShape, shapeAt } from "./type-to-shape.js";

function toMember(name: string | undefined, shape: Shape, isOptional: boolean): Member {
  if (!isOptional) return { name, shape, presence: "required" };
  const optional: Shape =
    shape.kind === "optional" ? shape : { kind: "optional", inner: shape, origin: shape.origin };
  return { name, shape: optional, presence: "optional" };
}

/** The members that `...T` adds to a tuple, given the shape of `T`. */
function spreadMembers(
  analysis: Analysis,
  site: TypeSite,
  name: string | undefined,
  shape: Shape,
): readonly Member[] {
  if (hasTags(analysis.compiler, site.type, site.typeArguments)) {
    analysis.refuse(site, messages.spreadFormat());
  }
  return hasMembers(shape) ? shape.members : [{ name, shape, presence: "rest" }];
}

/** `T & { id: int }`, whose members the checker cannot list. */
export function intersectionShape(analysis: Analysis, site: TypeSite, type: ts.Type): Shape {
  const { compiler } = analysis;
  const shapes = flattenIntersection(compiler, { type, typeArguments: site.typeArguments })
    .filter((operand) => !tagOf(compiler, operand.type))
    .map((operand) =>
      plainShape(analysis, { ...site, typeArguments: operand.typeArguments }, operand.type),
    );
  const isObject = (shape: Shape): shape is RecordShape =>
    shape.kind === "record" && shape.form === "object";
  const members = shapes.filter(isObject).flatMap((shape) => shape.members);
  if (!shapes.every(isObject) || new Set(members.map(({ name }) => name)).size < members.length) {
    return analysis.refuse(site, diagnoseDeferredType(analysis, type));
  }
  return { kind: "record", form: "object", members, origin: analysis.originOf(site) };
}

export function tupleShape(
  analysis: Analysis,
  site: TypeSite,
  type: ts.TupleTypeReference,
): RecordShape {
  const { ts, checker } = analysis.compiler;
  const { elementFlags, labeledElementDeclarations } = type.target;
  const elements = checker.getTypeArguments(type).slice(0, elementFlags.length);
  const members = elements.flatMap((element, index): Member | readonly Member[] => {
    const label = labeledElementDeclarations?.[index]?.name;
    const name = label && ts.isIdentifier(label) ? label.text : undefined;
    const shape = shapeAt(analysis, memberSite(site, element, index, name));
    const flags = elementFlags[index] ?? 0;
    if (flags & ts.ElementFlags.Variadic) {
      return spreadMembers(analysis, childSite(site, element), name, shape);
    }
    if (!(flags & ts.ElementFlags.Rest)) {
      return toMember(name, shape, (flags & ts.ElementFlags.Optional) !== 0);
    }
    return { name, shape: openList(shape, { kind: "array" }, shape.origin), presence: "rest" };
  });
  return { kind: "record", form: "tuple", members, origin: analysis.originOf(site) };
}

export function propertyMember(analysis: Analysis, site: TypeSite, property: ts.Symbol): Member {
  const { ts, checker } = analysis.compiler;
  const type = checker.getTypeOfSymbolAtLocation(property, analysis.call);
  const shape = shapeAt(analysis, memberSite(site, type, property.name));
  return toMember(property.name, shape, (property.flags & ts.SymbolFlags.Optional) !== 0);
}

export function objectShape(analysis: Analysis, site: TypeSite, type: ts.Type): Shape {
  const { compiler } = analysis;
  const properties = compiler.checker.getPropertiesOfType(type);
  const advice = whyNotRecord(compiler, type, properties);
  if (advice) return analysis.refuse(site, messages.unsupportedType(analysis.nameOf(type), advice));
  const order = propertyOrder(analysis, type);
  if (!order) return analysis.refuse(site, messages.unorderedFields(analysis.nameOf(type)));
  const members = [...properties]
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((property) => propertyMember(analysis, site, property));
  return { kind: "record", form: "object", members, origin: analysis.originOf(site) };
}

function whyNotRecord(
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
