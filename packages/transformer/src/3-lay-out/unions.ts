import { faults } from "../diagnostics/catalogue.js";
import { isSingleField, leadOf, spell } from "../shape/lead.js";
import { SCALARS, WHOLE_TEXT } from "../shape/scalars.js";
import {
  inRegion,
  isSection,
  startsWithWidth,
  type ScalarShape,
  type Shape,
  type UnionShape,
} from "../shape/shape.js";
import { isWord, layOut } from "./lay-out.js";
import type { Place } from "./place.js";

function takesAnyField(shape: Shape): boolean {
  return shape.kind !== "scalar" || !shape.scalar.test;
}

/** Why the first field cannot tell the alternatives apart, if it cannot. */
function ambiguity(alternatives: readonly Shape[]): string | undefined {
  if (alternatives.some(startsWithWidth)) return "one of them starts with a width";
  const leads = alternatives.flatMap((shape) => leadOf(shape) ?? []);
  const starts = leads.flatMap((lead) =>
    lead.kind === "text" ? [lead.text.trim()] : [...new Set(lead.values.map(String))],
  );
  const repeated = starts.find((start, i) => starts.indexOf(start) !== i);
  if (repeated !== undefined) return `two of them start with ${spell(repeated)}`;

  const literalLeads = leads.filter((lead) => lead.kind === "literals");
  if (new Set(literalLeads.flatMap(({ stop }) => stop || [])).size > 1) {
    return "their first fields end at different separators";
  }
  const phrase = literalLeads.flatMap(({ values }) => values).find((value) => !isWord(value));
  if (phrase !== undefined && !alternatives.every(isSingleField)) {
    return `${spell(phrase)} is not one word`;
  }

  const others = alternatives.filter((shape) => !leadOf(shape));
  if (others.length > 1 && !others.every(isSingleField)) {
    return "more than one of them starts with no literal";
  }
  return others.filter(takesAnyField).length > 1
    ? "more than one of them takes any word"
    : undefined;
}

export function layOutUnion(shape: UnionShape, place: Place): Shape {
  if (shape.alternatives.some(isSection)) place.report(shape.origin, faults.sectionInUnion());
  const placed = shape.alternatives.map((each) =>
    isText(each) && place.wholeOf ? wholeText(each, place) : layOut(each, place),
  );
  const reason = ambiguity(placed);
  if (reason !== undefined) place.report(shape.origin, faults.ambiguousUnion(reason));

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
    { ...shape, alternatives: alternatives.filter((each) => !leadOf(each)) },
  );
  return { ...shape, alternatives: [...alternatives.filter(leadOf), untagged] };
}

function isText(shape: Shape): shape is ScalarShape {
  return (
    shape.kind === "scalar" && (shape.scalar === SCALARS.string || shape.scalar === SCALARS.Line)
  );
}

/** An empty piece is a string, but a blank line is not an answer to `number | string`. */
function wholeText(shape: ScalarShape, place: Place): Shape {
  const takesBlank = place.wholeOf === "piece" || shape.scalar === SCALARS.Line;
  return inRegion({ kind: "whole" }, { ...shape, scalar: takesBlank ? SCALARS.Line : WHOLE_TEXT });
}
