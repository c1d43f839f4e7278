import { faults } from "../diagnostics/catalogue.js";
import { alwaysTie } from "./ties.js";
import { isSingleField, discriminantOf } from "../shape/lead.js";
import { counting, literalLength } from "./literal-length.js";
import { inRegion, isCommented, isRowOrBlock, structuralKey } from "../shape/traverse.js";
import { isPlainString, SCALARS } from "../shape/scalars.js";
import type { Claim, ScalarShape, Shape, UnionShape } from "../shape/shape.js";
import { canStand } from "./attempt.js";
import { ambiguity, byFirstField, isHiddenBy } from "./first-field.js";
import { layOutAsPlaced } from "./lay-out.js";
import { alone, type LayoutContext } from "./context.js";

export function layOutUnion(shape: UnionShape, place: LayoutContext): Shape {
  if (shape.alternatives.some(isRowOrBlock)) place.report(shape.origin, faults.sectionInUnion());
  if (shape.alternatives.some(isCommented)) place.report(shape.origin, faults.commentsInPart());
  const placed = shape.alternatives.map((each) =>
    isText(each) && place.wholeOf ? wholeText(each, place) : layOutAsPlaced(each, place),
  );
  const reason = ambiguity(placed);
  if (reason === undefined) return withFallback(shape, placed, place);

  const areLines = placed.every((each) => each.kind === "region" && each.region.kind === "line");
  if (areLines && !place.inLine) {
    return inRegion({ kind: "line", isRow: true }, layOutUnion(shape, alone(place, "line")));
  }
  const amongSingles = ambiguity(placed.filter(isSingleField));
  if (amongSingles !== undefined) {
    place.report(shape.origin, faults.ambiguousUnion(amongSingles, false));
  } else if (!place.wholeOf) {
    const wouldRowDo = !place.inLine && canStand(shape, alone(place, "line"));
    place.report(shape.origin, faults.ambiguousUnion(reason, wouldRowDo));
  } else if (hasTie(placed)) place.report(shape.origin, faults.tiedAlternatives());
  return byWholeText(shape, contenders(shape, placed));
}

function hasTie(alternatives: readonly Shape[]): boolean {
  return alternatives.some((a, i) =>
    alternatives
      .slice(i + 1)
      .some((b) => !(isSingleField(a) && isSingleField(b)) && alwaysTie(a, b)),
  );
}

/** In `[0, 0] | [int, int]` the first field chooses, and the other is tried if that fails. */
function withFallback(shape: UnionShape, placed: readonly Shape[], place: LayoutContext): Shape {
  const chosen = byFirstField(shape, placed);
  if (!place.wholeOf || placed.every(isSingleField)) return chosen;
  const hidden = placed.filter((each) => placed.some((other) => isHiddenBy(each, other)));
  if (hidden.length === 0) return chosen;
  const hasOnlyLiterals = placed.every((each) => each.kind === "choice" || !discriminantOf(each));
  if (hasOnlyLiterals && chosen.kind === "union") return { ...chosen, literalsStandAlone: true };
  return byWholeText(shape, [
    { claim: "first field", shape: chosen },
    ...contenders(shape, hidden),
  ]);
}

interface Contender {
  readonly claim: Claim;
  readonly shape: Shape;
}

/** In the order in which they are tried. Those of one field are told apart as ever, and stand as one. */
function contenders(union: UnionShape, alternatives: readonly Shape[]): Contender[] {
  const singles = alternatives.filter(isSingleField);
  const groups = [
    ...alternatives.filter((each) => !isSingleField(each)),
    ...(singles.length > 0 ? [byFirstField(union, singles)] : []),
  ];
  const rankOf = ({ claim }: Contender): number =>
    typeof claim === "number" ? claim : Number.MAX_SAFE_INTEGER;
  return groups
    .map((shape): Contender => {
      const length = literalLength(shape);
      return Number.isNaN(length)
        ? { claim: "counted", shape: counting(shape) }
        : { claim: length, shape };
    })
    .sort(
      (a, b) => rankOf(b) - rankOf(a) || (structuralKey(a.shape) < structuralKey(b.shape) ? -1 : 1),
    );
}

function byWholeText(union: UnionShape, all: readonly Contender[]): Shape {
  return {
    ...union,
    alternatives: all.map(({ shape }) => shape),
    claims: all.map(({ claim }) => claim),
  };
}

function isText(shape: Shape): shape is ScalarShape {
  return shape.kind === "scalar" && (isPlainString(shape.scalar) || shape.scalar.kind === "line");
}

/** An empty piece is a string, but a blank line is not an answer to `number | string`. */
function wholeText(shape: ScalarShape, place: LayoutContext): Shape {
  const takesBlank = place.wholeOf === "piece" || shape.scalar.kind === "line";
  return inRegion(
    { kind: "whole" },
    { ...shape, scalar: takesBlank ? SCALARS.Line : { kind: "wholeText" } },
  );
}
