// Enclosures: the format types that can take a union. TypeScript distributes their tags over it, so
// `Row<A | B>` arrives as `A & Row | B & Row`, and is put together again here.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { inRegion } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { includesNullish, alternativesOf, type Instantiation } from "./derived/derivation.js";
import { flattenIntersection, tagOf, unappliedTagsOf, type Tag } from "./derived/tags.js";
import { shapeOfAlternatives } from "./format-types.js";
import { jsonShape } from "./json/json-shape.js";
import { hasOneUnnamedHole, isSingleValue, patternShape } from "./pattern-shape.js";
import { childSite, type TypeSite } from "./sites.js";
import { refuseTypeArgument } from "./wrappers.js";

type Enclose = (
  analysis: Analysis,
  site: TypeSite,
  content: readonly Instantiation[],
  tags: readonly Tag[],
) => Shape;

const ENCLOSURES: Partial<Record<string, Enclose>> = {
  Row: (analysis, site, content) =>
    inRegion({ kind: "line", isRow: true }, shapeOfAlternatives(analysis, site, content)),
  Block: (analysis, site, content) =>
    inRegion({ kind: "block" }, shapeOfAlternatives(analysis, site, content)),
  Json: (analysis, site, content) => jsonShape(analysis, site, content),
  Commented: commentedShape,
  Format: valuePatternShape,
};

function commentedShape(
  analysis: Analysis,
  site: TypeSite,
  content: readonly Instantiation[],
  tags: readonly Tag[],
): Shape {
  const [mark, other] = new Set(tags.map(({ second }) => second));
  const types = mark?.isUnion() ? mark.types : [mark];
  const marks = types.map((type) => (type?.isStringLiteral() ? type.value : "")).sort();
  if (other || !marks.every((each) => /^[^\s"]+$/.test(each))) {
    return refuseTypeArgument(
      analysis,
      site,
      "Commented",
      'one mark with no blank or quote, or a union of them, as in Commented<T, "#" | "//">',
    );
  }
  return inRegion({ kind: "commented", marks }, shapeOfAlternatives(analysis, site, content));
}

/** A pattern of one value, such as `Format<"{}%", number>`. All the tags have the same pattern. */
function valuePatternShape(
  analysis: Analysis,
  site: TypeSite,
  content: readonly Instantiation[],
  [tag]: readonly Tag[],
): Shape {
  const pattern = tag?.first as ts.StringLiteralType;
  const value = shapeOfAlternatives(analysis, site, content);
  return patternShape(analysis, site, { value }, pattern.value, (error) =>
    analysis.refuse(childSite(site, pattern), error),
  );
}

/** Whether the tag encloses any type that it is on. A `Format` encloses only a single value. */
export function isEnclosure({ name }: Tag): boolean {
  return name in ENCLOSURES && name !== "Format";
}

/** Whether `tag`, the outermost of the alternative, is a pattern of one value. */
function isValuePattern(
  compiler: Compiler,
  alternative: Instantiation,
  { name, first }: Tag,
): boolean {
  if (name !== "Format" || !first.isStringLiteral() || !hasOneUnnamedHole(first.value)) {
    return false;
  }
  const hasInnerFormat = unappliedTagsOf(compiler, alternative)?.length !== 1;
  return (
    hasInnerFormat ||
    flattenIntersection(compiler, alternative).some(
      ({ type }) => !tagOf(compiler, type) && isSingleValue(compiler, type),
    )
  );
}

/** Groups alternatives by their enclosure, in an order that does not depend on the checker's. */
function groupByEnclosure<T extends { tag: Tag }>(
  tagged: readonly T[],
): [Enclose | undefined, T[]][] {
  const patternOf = ({ tag: { name, first } }: T): string =>
    name === "Format" && first.isStringLiteral() ? first.value : "";
  return Object.entries(ENCLOSURES).flatMap(([name, enclose]) => {
    const named = tagged.filter(({ tag }) => tag.name === name);
    return [...new Set(named.map(patternOf))]
      .sort()
      .map((pattern): [Enclose | undefined, T[]] => [
        enclose,
        named.filter((each) => patternOf(each) === pattern),
      ]);
  });
}

/** The alternative less its outermost tag. */
function withoutOuterTag(compiler: Compiler, alternative: Instantiation): Instantiation {
  const appliedTagCount = (alternative.appliedTagCount ?? 0) + 1;
  const [only, ...tags] = [...flattenIntersection(compiler, alternative)].sort(
    (a, b) => Number(!!tagOf(compiler, a.type)) - Number(!!tagOf(compiler, b.type)),
  );
  const isBare = tags.length === appliedTagCount && tags.every(({ type }) => tagOf(compiler, type));
  return only && isBare ? only : { ...alternative, appliedTagCount };
}

/**
 * Whether `null` or `undefined` was written inside the enclosure. A `Row` has a text for
 * `undefined`, a blank line. Elsewhere `undefined` means that the whole enclosure may be missing.
 */
function belongsInside(
  compiler: Compiler,
  nullish: ts.Type,
  { name, first, unsubstitutedFirst }: Tag,
): boolean {
  const { Null, Unknown } = compiler.ts.TypeFlags;
  const belongs = nullish.flags & Null || name === "Row" || first.flags & Unknown;
  return (
    !!belongs &&
    unsubstitutedFirst !== undefined &&
    includesNullish(compiler, unsubstitutedFirst, nullish)
  );
}

/** A shape for each enclosure among the alternatives, and the alternatives that are in none. */
export function splitEnclosed(
  analysis: Analysis,
  site: TypeSite,
  alternatives: readonly Instantiation[],
): { enclosed: Shape[]; others: readonly Instantiation[] } {
  const { compiler } = analysis;
  const { Null, Undefined } = compiler.ts.TypeFlags;
  const tagged = alternatives.flatMap((alternative) => {
    const tag = unappliedTagsOf(compiler, alternative)?.at(-1);
    const isEnclosed = tag && (isEnclosure(tag) || isValuePattern(compiler, alternative, tag));
    return isEnclosed ? [{ alternative, tag }] : [];
  });
  if (tagged.length === 0) return { enclosed: [], others: alternatives };

  // An inferred type has had `null` taken out of its alternatives, but a `Json` has a text for it.
  const nullish = alternativesOf(compiler, { ...site, alternatives: undefined }).filter(
    ({ type }) =>
      type.flags & Null ||
      (type.flags & Undefined && alternatives.some((each) => each.type === type)),
  );
  const taken = new Set(tagged.map(({ alternative }) => alternative.type));
  const enclosed = groupByEnclosure(tagged).flatMap(([enclose, group]) => {
    if (!enclose) return [];
    const inside = nullish.filter(({ type }) =>
      group.some(({ tag }) => belongsInside(compiler, type, tag)),
    );
    for (const { type } of inside) taken.add(type);
    const content = group.map(({ alternative }) => withoutOuterTag(compiler, alternative));
    return [
      enclose(
        analysis,
        site,
        [...content, ...inside],
        group.map(({ tag }) => tag),
      ),
    ];
  });
  return { enclosed, others: alternatives.filter(({ type }) => !taken.has(type)) };
}
