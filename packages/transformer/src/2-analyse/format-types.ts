// What each format tag does to the shape of the type that it is on.
import type ts from "typescript";
import { faults } from "../diagnostics/catalogue.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { withBrand } from "./brands.js";
import { alternativesOf, type Instantiation } from "./derived/derivation.js";
import { hasTags, flattenIntersection, tagOf, unappliedTagsOf, type Tag } from "./derived/tags.js";
import { isEnclosure, splitEnclosed } from "./enclosures.js";
import {
  isDeferredType,
  isGenericIntersection,
  diagnoseDeferredType,
} from "./macros/deferred-types.js";
import { patternShape } from "./pattern-shape.js";
import { joinedShape } from "./records.js";
import { scalarShape } from "./scalar-tags.js";
import { partOf, type Site } from "./sites.js";
import { plainShape } from "./type-to-shape.js";
import { unionShape } from "./unions.js";
import { needs, WRAPPERS } from "./wrappers.js";

/** The shape of a site's type, with its tags applied from the innermost out. */
export function formatShape(analysis: Analysis, site: Site): Shape {
  return shapeOfAlternatives(analysis, site, alternativesOf(analysis.compiler, site));
}

/** The same, given what is left of the type as the members of a union. */
export function shapeOfAlternatives(
  analysis: Analysis,
  site: Site,
  alternatives: readonly Instantiation[],
): Shape {
  const { enclosed, others } = splitEnclosed(analysis, site, alternatives);
  const [only = site] = others;
  const isUnion = enclosed.length > 0 || others.length > 1 || site.type.isUnion();
  return isUnion ? unionShape(analysis, site, others, enclosed) : memberShape(analysis, site, only);
}

function memberShape(analysis: Analysis, site: Site, member: Instantiation): Shape {
  const { compiler } = analysis;
  const others = flattenIntersection(compiler, member).filter(({ type }) => !tagOf(compiler, type));
  const base = baseOf(analysis, site, others);
  const tags = unappliedTagsOf(compiler, member);
  // A format that is inherited needs fields to apply to: an array's methods are none.
  const isInherited = others.some(({ type, typeArguments }) =>
    hasTags(compiler, type, typeArguments),
  );
  if (!tags || (isInherited && hasMethods(analysis, base.type))) {
    return analysis.refuse(site, faults.lostFormat(analysis.nameOf(site.type)));
  }
  const shape = taggedShape(
    analysis,
    { ...site, typeArguments: base.typeArguments },
    base.type,
    tags,
  );
  return others.length > 1 ? withBrand(analysis, site, base.type, shape) : shape;
}

/** What is read of the members that are not tags: a primitive, the only one, or all together. */
export function baseOf(
  { compiler: { ts, checker } }: Analysis,
  site: Site,
  others: readonly Instantiation[],
): Instantiation {
  const primitive = others.find(({ type }) => !(type.flags & ts.TypeFlags.Object));
  // `NonNullable<T>` is `T & {}`.
  const telling =
    others.length > 1 ? others.filter(({ type }) => checker.typeToString(type) !== "{}") : others;
  return primitive ?? (telling.length === 1 ? telling[0] : undefined) ?? site;
}

export function hasMethods({ compiler: { checker }, call }: Analysis, type: ts.Type): boolean {
  return checker
    .getPropertiesOfType(type)
    .some(
      (property) =>
        checker
          .getNonNullableType(checker.getTypeOfSymbolAtLocation(property, call))
          .getCallSignatures().length > 0,
    );
}

function taggedShape(analysis: Analysis, site: Site, base: ts.Type, tags: readonly Tag[]): Shape {
  const tag = tags.at(-1);
  if (!tag) {
    return isGenericIntersection(analysis.compiler, base)
      ? joinedShape(analysis, site, base)
      : plainShape(analysis, site, base);
  }
  if (isEnclosure(tag)) {
    return needs(
      analysis,
      site,
      tag.name,
      `to be outermost: put the other format inside it, as in ${tag.name}<Sized<int[], 3>>`,
    );
  }
  if (tags.some(({ name }) => name === "Json")) {
    const advice =
      "to be outermost, and checks no format but a fixed length, as in Json<Vec<int, 3>>. Check the rest after reading, with assume";
    return needs(analysis, site, "Json", advice);
  }
  const wrap = WRAPPERS[tag.name];
  if (wrap) {
    const faultsBefore = analysis.problems.length;
    const inner = taggedShape(analysis, site, base, tags.slice(0, -1));
    return analysis.problems.length > faultsBefore ? inner : wrap(analysis, site, inner, tag.first);
  }
  if (tags.length > 1) {
    return needs(
      analysis,
      site,
      tag.name,
      "to stand alone, not to be intersected with another format",
    );
  }
  return tag.name === "Format"
    ? formatPattern(analysis, site, base, tag.first)
    : scalarShape(analysis, site, base, tag);
}

function formatPattern(analysis: Analysis, site: Site, base: ts.Type, pattern: ts.Type): Shape {
  const place = partOf(site, pattern);
  if (!pattern.isStringLiteral()) {
    return needs(analysis, place, "Format", "a string literal as its pattern");
  }
  if (isDeferredType(analysis.compiler, base) || isGenericIntersection(analysis.compiler, base)) {
    return analysis.refuse(site, diagnoseDeferredType(analysis, base));
  }
  return patternShape(analysis, site, base, pattern.value, (fault) =>
    analysis.refuse(place, fault),
  );
}
