// Checks that each part can be read where it stands, and adds the regions that its place calls for.
import { faults } from "../diagnostics/catalogue.js";
import { spellLiteral } from "../shape/lead.js";
import { inRegion } from "../shape/traverse.js";
import { isPlainString, SCALARS } from "../shape/scalars.js";
import type { ChoiceShape, Member, RecordShape, Shape } from "../shape/shape.js";
import { canStand } from "./attempt.js";
import { withResolvedBounds } from "./formulas.js";
import { layOutList } from "./lists.js";
import { layOutMatches } from "./matches.js";
import { layOutHole, patternTextAfter } from "./patterns.js";
import { alone, type LayoutContext } from "./context.js";
import { layOutRegion, takeRestOfLine } from "./regions.js";
import { layOutUnion } from "./unions.js";

export function layOut(shape: Shape, place: LayoutContext): Shape {
  const endsLine = place.inLine && place.followedBy === "nothing" && !place.wholeOf;
  return layOutAsPlaced(
    shape,
    endsLine && needsWholeText(shape, place) ? alone(place, "line") : place,
  );
}

/** Whether it is a union that no first field can decide, and that the rest of a line can. */
export function needsWholeText(shape: Shape, place: LayoutContext): boolean {
  if (shape.kind !== "union" && shape.kind !== "choice") return false;
  return !canStand(shape, alone(place), layOutAsPlaced) && canStand(shape, alone(place, "line"));
}

export function layOutAsPlaced(shape: Shape, place: LayoutContext): Shape {
  switch (shape.kind) {
    case "scalar":
      if (isPlainString(shape.scalar) && place.wholeOf) {
        return { ...shape, scalar: SCALARS.Line };
      }
      if (shape.scalar.kind === "date" && place.wholeOf) return inRegion({ kind: "whole" }, shape);
      return shape.scalar.kind === "line"
        ? takeRestOfLine(shape, "Line", place)
        : withResolvedBounds(shape, place);
    case "choice":
      return layOutChoice(shape, place);
    case "custom":
      return place.wholeOf ? inRegion({ kind: "whole" }, shape) : shape;
    case "json":
      return takeRestOfLine(place.inLine ? shape : { ...shape, spansLines: true }, "Json", place);
    case "optional":
      if (place.followedBy === "fields") place.report(shape.origin, faults.optionalNotLast());
      return { ...shape, inner: layOut(shape.inner, place) };
    case "union":
      return layOutUnion(shape, place);
    case "record":
      return layOutRecord(shape, place);
    case "list":
      return (shape.length.kind === "matches" ? layOutMatches : layOutList)(shape, place);
    case "region":
      return layOutRegion(shape, place);
  }
}

export function isWord(literal: unknown): boolean {
  return /^[^ \t\r\n]+$/.test(String(literal));
}

function layOutChoice(shape: ChoiceShape, place: LayoutContext): Shape {
  const values = shape.choices.map(({ value }) => value);
  const twin = values.find((value, i) =>
    values.slice(0, i).some((other) => other !== value && String(other) === String(value)),
  );
  if (twin !== undefined) {
    place.report(
      shape.origin,
      faults.ambiguousUnion(`two literals are written ${String(twin)}`, false),
    );
  }
  const phrases = values.filter((value) => !isWord(value));
  const unreadable = phrases.find(
    (value) => !place.wholeOf || /^[ \t]|[ \t]$|[\r\n]/.test(String(value)),
  );
  if (unreadable !== undefined) {
    place.report(shape.origin, faults.literalNotAWord(spellLiteral(unreadable)));
  }
  return phrases.length > 0 ? inRegion({ kind: "whole" }, shape) : shape;
}

function layOutRecord(shape: RecordShape, place: LayoutContext): Shape {
  const earlier = new Map(place.earlier);
  const fields = shape.members.map((field, index): Member => {
    const later = shape.members.slice(index + 1);
    const mayAllBeMissing = later.every(
      (each) => each.presence === "rest" || each.shape.kind === "optional",
    );
    const followedBy =
      later.length === 0
        ? place.followedBy
        : mayAllBeMissing && place.followedBy !== "fields"
          ? "optional fields"
          : "fields";
    const here: LayoutContext = { ...place, followedBy, wholeOf: undefined, earlier };
    const placed =
      shape.textAfter === undefined
        ? { ...field, shape: layOut(field.shape, here) }
        : layOutHole(shape, index, field, here);
    if (field.name !== undefined) earlier.set(field.name, field.shape);
    return placed;
  });
  return shape.textAfter === undefined
    ? { ...shape, members: fields }
    : { ...shape, members: fields, textAfter: patternTextAfter(shape) };
}
