// Unions that their first field decides.
import { isSingleField, discriminantOf, spellLiteral, type Lead } from "../shape/lead.js";
import { contentOf, inRegion, startsWithWidth } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Shape, UnionShape } from "../shape/shape.js";
import { isWord } from "./lay-out.js";

function takesAnyField(shape: Shape): boolean {
  if (shape.kind === "region" && shape.region.kind === "whole") return takesAnyField(shape.inner);
  return shape.kind !== "scalar" || !traitsOf(shape.scalar).test;
}

/** Why the first field cannot tell the alternatives apart, if it cannot. */
export function ambiguity(alternatives: readonly Shape[]): string | undefined {
  if (alternatives.some(startsWithWidth)) return "one of them starts with a width";
  const leads = alternatives.flatMap((shape) => discriminantOf(shape) ?? []);
  const starts = leads.flatMap((lead) =>
    lead.kind === "text" ? [lead.text.trim()] : [...new Set(lead.values.map(String))],
  );
  const repeated = starts.find((start, i) => starts.indexOf(start) !== i);
  if (repeated !== undefined) return `two of them start with ${spellLiteral(repeated)}`;

  const literalLeads = leads.filter((lead) => lead.kind === "literals");
  if (new Set(literalLeads.flatMap(({ stop }) => stop || [])).size > 1) {
    return "their first fields end at different separators";
  }
  const phrase = literalLeads.flatMap(({ values }) => values).find((value) => !isWord(value));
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

/** The union of these alternatives, which have been laid out. */
export function byFirstField(shape: UnionShape, placed: readonly Shape[]): Shape {
  const [only] = placed;
  if (only && placed.length === 1) return only;
  // If one alternative takes the whole line, "3 apples" must not pass the test for a number.
  const isWhole = (each: Shape): each is Shape & { kind: "region" } =>
    each.kind === "region" && each.region.kind === "whole";
  if (!placed.some(isWhole)) return { ...shape, alternatives: placed };
  const alternatives = placed.map((each) => (isWhole(each) ? each.inner : each));
  if (alternatives.every(isSingleField)) {
    return inRegion({ kind: "whole" }, { ...shape, alternatives });
  }
  const untagged = inRegion(
    { kind: "whole" },
    { ...shape, alternatives: alternatives.filter((each) => !discriminantOf(each)) },
  );
  return { ...shape, alternatives: [...alternatives.filter(discriminantOf), untagged] };
}

function startsOf(lead: Lead): string[] {
  return (lead.kind === "text" ? [lead.text] : lead.values).map((each) =>
    String(each).toLowerCase(),
  );
}

function startsWithNumber(shape: Shape): boolean {
  const content = contentOf(shape);
  if (content.kind === "scalar") {
    const { numeral } = traitsOf(content.scalar);
    return numeral === 10 || typeof numeral === "string";
  }
  if (content.kind === "list") {
    return (
      content.length.kind === "prefix" ||
      (["open", "formula"].includes(content.length.kind) && startsWithNumber(content.item))
    );
  }
  const first = content.kind === "record" ? content.members[0] : undefined;
  return first !== undefined && startsWithNumber(first.shape);
}

/** Whether a text of `shape` may start as `other` does, so that the first field would choose wrongly. */
export function isHiddenBy(shape: Shape, other: Shape): boolean {
  const [own, lead] = [discriminantOf(shape), discriminantOf(other)];
  if (!lead || shape === other) return false;
  if (!own) {
    return (
      !startsWithNumber(shape) || startsOf(lead).some((start) => /^[+-]?(\.?\d|\.?$)/.test(start))
    );
  }
  return (
    (own.kind === "text" || lead.kind === "text") &&
    startsOf(own).some((short) => startsOf(lead).some((long) => long.startsWith(short)))
  );
}
