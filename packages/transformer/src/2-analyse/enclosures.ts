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
import type { TypeSite } from "./sites.js";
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

export function isEnclosure({ name }: Tag): boolean {
  return name in ENCLOSURES;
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
    return tag && isEnclosure(tag) ? [{ alternative, tag }] : [];
  });
  if (tagged.length === 0) return { enclosed: [], others: alternatives };

  // An inferred type has had `null` taken out of its alternatives, but a `Json` has a text for it.
  const nullish = alternativesOf(compiler, { ...site, alternatives: undefined }).filter(
    ({ type }) =>
      type.flags & Null ||
      (type.flags & Undefined && alternatives.some((each) => each.type === type)),
  );
  const taken = new Set(tagged.map(({ alternative }) => alternative.type));
  const enclosed = Object.entries(ENCLOSURES).flatMap(([name, enclose]) => {
    const group = tagged.filter(({ tag }) => tag.name === name);
    if (!enclose || group.length === 0) return [];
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
