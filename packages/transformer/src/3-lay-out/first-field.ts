// Unions whose first field chooses the alternative.
import type { Layout, RegionLayout } from "../shape/layout.js";
import { isWord, spellLiteral } from "../shape/literals.js";
import { type Discriminant, discriminantOf } from "../shape/lookahead/discriminant.js";
import { startsWithNumber, startsWithWidth } from "../shape/lookahead/first-set.js";
import { isInRegion, isSingleField } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { UnionShape } from "../shape/shape.js";
import { layoutInRegion } from "../shape/traverse.js";

function takesAnyField(shape: Layout): boolean {
  if (shape.kind === "region" && shape.region.kind === "whole") return takesAnyField(shape.inner);
  return shape.kind !== "scalar" || !traitsOf(shape.scalar).test;
}

/** Why the first field cannot tell the alternatives apart, if it cannot. */
export function firstFieldAmbiguity(alternatives: readonly Layout[]): string | undefined {
  if (alternatives.some(startsWithWidth)) return "one of them starts with a width";
  const discriminants = alternatives.flatMap((shape) => discriminantOf(shape) ?? []);
  const starts = discriminants.flatMap((discriminant) =>
    discriminant.kind === "text"
      ? [discriminant.text.trim()]
      : [...new Set(discriminant.values.map(String))],
  );
  const repeated = starts.find((start, i) => starts.indexOf(start) !== i);
  if (repeated !== undefined) return `two of them start with ${spellLiteral(repeated)}`;

  const literalStarts = discriminants.filter((discriminant) => discriminant.kind === "literals");
  if (new Set(literalStarts.flatMap(({ stop }) => stop || [])).size > 1) {
    return "their first fields end at different separators";
  }
  const phrase = literalStarts.flatMap(({ values }) => values).find((value) => !isWord(value));
  if (phrase !== undefined && !alternatives.every(isSingleField)) {
    return `${spellLiteral(phrase)} is not one word`;
  }

  const others = alternatives.filter((shape) => !discriminantOf(shape));
  if (others.length > 1 && !others.every(isSingleField)) {
    return "more than one of them starts with no literal";
  }
  return others.filter(takesAnyField).length > 1
    ? "more than one of them takes any word"
    : undefined;
}

/** The union of alternatives that are laid out already, dispatched on the first field. */
export function byFirstField({ origin }: UnionShape, laidOut: readonly Layout[]): Layout {
  const [only] = laidOut;
  if (only && laidOut.length === 1) return only;
  const dispatch = { kind: "firstField", literalsStandAlone: false } as const;
  const unionOf = (alternatives: readonly Layout[]): Layout => ({
    kind: "union",
    alternatives,
    dispatch,
    origin,
  });

  // If one alternative takes the whole line, "3 apples" must not pass the test for a number.
  const isWhole = (each: Layout): each is RegionLayout => isInRegion(each, "whole");
  if (!laidOut.some(isWhole)) return unionOf(laidOut);
  const alternatives = laidOut.map((each) => (isWhole(each) ? each.inner : each));
  if (alternatives.every(isSingleField)) {
    return layoutInRegion({ kind: "whole" }, unionOf(alternatives));
  }
  const others = unionOf(alternatives.filter((each) => !discriminantOf(each)));
  return unionOf([
    ...alternatives.filter(discriminantOf),
    layoutInRegion({ kind: "whole" }, others),
  ]);
}

function lowerCaseStartsOf(discriminant: Discriminant): string[] {
  return (discriminant.kind === "text" ? [discriminant.text] : discriminant.values).map((each) =>
    String(each).toLowerCase(),
  );
}

/** Whether a text of `shape` may start as `other` does, so that the first field would choose wrongly. */
export function isHiddenBy(shape: Layout, other: Layout): boolean {
  const [own, discriminant] = [discriminantOf(shape), discriminantOf(other)];
  if (!discriminant || shape === other) return false;
  if (!own) {
    return (
      !startsWithNumber(shape) ||
      lowerCaseStartsOf(discriminant).some((start) => /^[+-]?(\.?\d|\.?$)/.test(start))
    );
  }
  return (
    (own.kind === "text" || discriminant.kind === "text") &&
    lowerCaseStartsOf(own).some((short) =>
      lowerCaseStartsOf(discriminant).some((long) => long.startsWith(short)),
    )
  );
}
