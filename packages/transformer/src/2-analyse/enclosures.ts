// The formats that take any type. Their tags are distributed over a union: `Row<A | B>` reaches us as
// `A & Row | B & Row`, and is put together again here.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { inRegion } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { includesNullish, alternativesOf, type Instantiation } from "./derived/derivation.js";
import { flattenIntersection, tagOf, unappliedTagsOf, type Tag } from "./derived/tags.js";
import { shapeOfAlternatives } from "./format-types.js";
import { jsonShape } from "./json/json-shape.js";
import type { Site } from "./sites.js";
import { needs } from "./wrappers.js";

type Enclose = (
  analysis: Analysis,
  site: Site,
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
  site: Site,
  content: readonly Instantiation[],
  tags: readonly Tag[],
): Shape {
  const [mark, other] = new Set(tags.map(({ second }) => second));
  const types = mark?.isUnion() ? mark.types : [mark];
  const marks = types.map((type) => (type?.isStringLiteral() ? type.value : "")).sort();
  if (other || !marks.every((each) => /^[^\s"]+$/.test(each))) {
    return needs(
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
function peel(compiler: Compiler, source: Instantiation): Instantiation {
  const appliedTagCount = (source.appliedTagCount ?? 0) + 1;
  const [only, ...tags] = [...flattenIntersection(compiler, source)].sort(
    (a, b) => Number(!!tagOf(compiler, a.type)) - Number(!!tagOf(compiler, b.type)),
  );
  const isBare = tags.length === appliedTagCount && tags.every(({ type }) => tagOf(compiler, type));
  return only && isBare ? only : { ...source, appliedTagCount };
}

/** A row has a text for `undefined`: a blank line. Elsewhere it means that the whole may be missing. */
function isInside(
  compiler: Compiler,
  nullish: ts.Type,
  { name, first, unsubstitutedFirst: given }: Tag,
): boolean {
  const { Null, Unknown } = compiler.ts.TypeFlags;
  const belongs = nullish.flags & Null || name === "Row" || first.flags & Unknown;
  return !!belongs && given !== undefined && includesNullish(compiler, given, nullish);
}

/** A shape for each enclosure among the alternatives, and the alternatives that are in none. */
export function splitEnclosed(
  analysis: Analysis,
  site: Site,
  alternatives: readonly Instantiation[],
): { enclosed: Shape[]; others: readonly Instantiation[] } {
  const { compiler } = analysis;
  const { Null, Undefined } = compiler.ts.TypeFlags;
  const tagged = alternatives.flatMap((source) => {
    const tag = unappliedTagsOf(compiler, source)?.at(-1);
    return tag && isEnclosure(tag) ? [{ source, tag }] : [];
  });
  if (tagged.length === 0) return { enclosed: [], others: alternatives };

  // The context leaves `null` out of the members, but an enclosure may have a text for it.
  const nullish = alternativesOf(compiler, { ...site, alternatives: undefined }).filter(
    ({ type }) =>
      type.flags & Null ||
      (type.flags & Undefined && alternatives.some((each) => each.type === type)),
  );
  const taken = new Set(tagged.map(({ source }) => source.type));
  const enclosed = Object.entries(ENCLOSURES).flatMap(([name, enclose]) => {
    const members = tagged.filter(({ tag }) => tag.name === name);
    if (!enclose || members.length === 0) return [];
    const inside = nullish.filter(({ type }) =>
      members.some(({ tag }) => isInside(compiler, type, tag)),
    );
    for (const { type } of inside) taken.add(type);
    const content = members.map(({ source }) => peel(compiler, source));
    return [
      enclose(
        analysis,
        site,
        [...content, ...inside],
        members.map(({ tag }) => tag),
      ),
    ];
  });
  return { enclosed, others: alternatives.filter(({ type }) => !taken.has(type)) };
}
