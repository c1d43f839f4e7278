// Checks that each part can be read where it stands, and adds the regions that its place calls for.
import { faults } from "../diagnostics/catalogue.js";
import { spell } from "../shape/lead.js";
import { SCALARS } from "../shape/scalars.js";
import {
  contentOf,
  inRegion,
  type ChoiceShape,
  type Field,
  type Formula,
  type ListShape,
  type RecordShape,
  type Shape,
} from "../shape/shape.js";
import { layOutHole, patternTextAfter } from "./patterns.js";
import { alone, type Place } from "./place.js";
import { layOutUnion } from "./unions.js";

export function layOut(shape: Shape, place: Place): Shape {
  switch (shape.kind) {
    case "scalar":
      if (shape.scalar === SCALARS.string && place.wholeOf) {
        return { ...shape, scalar: SCALARS.Line };
      }
      return shape.scalar === SCALARS.Line ? takeRestOfLine(shape, "Line", place) : shape;
    case "choice":
      return layOutChoice(shape, place);
    case "custom":
      return place.wholeOf ? inRegion({ kind: "whole" }, shape) : shape;
    case "optional":
      if (place.followedBy === "fields") place.report(shape.origin, faults.optionalNotLast());
      return { ...shape, inner: layOut(shape.inner, place) };
    case "union":
      return layOutUnion(shape, place);
    case "record":
      return layOutRecord(shape, place);
    case "list":
      return layOutList(shape, place);
    case "region": {
      const { kind } = shape.region;
      const inner = layOut(shape.inner, alone(place, kind === "piece" ? kind : undefined));
      return kind === "split"
        ? takeRestOfLine({ ...shape, inner }, "Split", place)
        : { ...shape, inner };
    }
  }
}

function takeRestOfLine(shape: Shape, name: string, place: Place): Shape {
  if (!place.inLine) return inRegion({ kind: "line" }, shape);
  if (place.followedBy !== "nothing") place.report(shape.origin, faults.restOfLineNotLast(name));
  return shape;
}

export function isWord(literal: unknown): boolean {
  return /^[^ \t\r\n]+$/.test(String(literal));
}

function layOutChoice(shape: ChoiceShape, place: Place): Shape {
  const values = shape.choices.map(({ value }) => value);
  const twin = values.find((value, i) =>
    values.slice(0, i).some((other) => other !== value && String(other) === String(value)),
  );
  if (twin !== undefined) {
    place.report(shape.origin, faults.ambiguousUnion(`two literals are written ${String(twin)}`));
  }
  const phrases = values.filter((value) => !isWord(value));
  const unreadable = phrases.find(
    (value) => !place.wholeOf || /^[ \t]|[ \t]$|[\r\n]/.test(String(value)),
  );
  if (unreadable !== undefined) {
    place.report(shape.origin, faults.literalNotAWord(spell(unreadable)));
  }
  return phrases.length > 0 ? inRegion({ kind: "whole" }, shape) : shape;
}

function layOutRecord(shape: RecordShape, place: Place): Shape {
  const earlier = new Map(place.earlier);
  const fields = shape.fields.map((field, index): Field => {
    const later = shape.fields.slice(index + 1);
    const mayAllBeMissing = later.every(
      (each) => each.presence === "rest" || each.shape.kind === "optional",
    );
    const followedBy =
      later.length === 0
        ? place.followedBy
        : mayAllBeMissing && place.followedBy !== "fields"
          ? "optional fields"
          : "fields";
    const here: Place = { ...place, followedBy, wholeOf: undefined, earlier };
    const placed =
      shape.textAfter === undefined
        ? { ...field, shape: layOut(field.shape, here) }
        : layOutHole(shape, index, field, here);
    if (field.name !== undefined) earlier.set(field.name, field.shape);
    return placed;
  });
  return shape.textAfter === undefined
    ? { ...shape, fields }
    : { ...shape, fields, textAfter: patternTextAfter(shape) };
}

function layOutList(shape: ListShape, place: Place): Shape {
  const { length } = shape;
  if (length.kind === "formula") checkFormula(length.formula, length.origin, place);
  if (length.kind === "open" && place.followedBy !== "nothing") {
    place.report(shape.origin, faults.openArrayNotLast());
  }

  const item = layOut(shape.item, { ...place, followedBy: "fields", wholeOf: undefined });
  if (length.kind === "open" && takesNoInput(item)) place.report(shape.origin, faults.emptyItem());
  return { ...shape, item };
}

/** Whatever else accepts a blank either runs to the end, and is refused as such, or is in a region. */
function takesNoInput(shape: Shape): boolean {
  if (shape.kind === "union") return shape.alternatives.some(takesNoInput);
  if (shape.kind === "record") {
    return (
      !shape.textAfter &&
      shape.fields.every((field) => !field.textBefore && takesNoInput(field.shape))
    );
  }
  return (
    shape.kind === "list" &&
    shape.length.kind === "formula" &&
    (shape.length.formula === 0 || takesNoInput(shape.item))
  );
}

function checkFormula(formula: Formula, origin: number, place: Place): void {
  if (typeof formula === "number" || "argument" in formula) return;
  if ("operator" in formula) {
    checkFormula(formula.left, origin, place);
    checkFormula(formula.right, origin, place);
    return;
  }
  const field = place.earlier.get(formula.field);
  if (!field) place.report(origin, faults.unknownLength(formula.field, [...place.earlier.keys()]));
  else if (!isAlwaysNumber(field)) place.report(origin, faults.lengthNotNumber(formula.field));
}

function isAlwaysNumber(shape: Shape): boolean {
  const content = contentOf(shape);
  if (content.kind === "choice") {
    return content.choices.every(({ value }) => typeof value === "number");
  }
  if (content.kind === "union") return content.alternatives.every(isAlwaysNumber);
  return content.kind === "scalar" && content.scalar.type === "number";
}
