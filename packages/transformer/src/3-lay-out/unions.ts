import { messages } from "../diagnostics/catalogue.js";
import { structuralKey } from "../shape/equality.js";
import type { Layout, MatchPriority } from "../shape/layout.js";
import { discriminantOf } from "../shape/lookahead/discriminant.js";
import { isCommented, isRowOrBlock, isSingleField } from "../shape/predicates.js";
import { isPlainString, SCALARS } from "../shape/scalars.js";
import type { ScalarShape, Shape, UnionShape } from "../shape/shape.js";
import { layoutInRegion } from "../shape/traverse.js";
import { canLayOut } from "./attempt.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { byFirstField, firstFieldAmbiguity, isHiddenBy } from "./first-field.js";
import { layOutHere } from "./lay-out.js";
import { literalLength, withLiteralsCounted } from "./literal-length.js";
import { alwaysTie } from "./ties.js";

export function layOutUnion(shape: UnionShape, context: LayoutContext): Layout {
  if (shape.alternatives.some(isRowOrBlock)) {
    context.report(shape.origin, messages.sectionInUnion());
  }
  if (shape.alternatives.some(isCommented)) context.report(shape.origin, messages.commentsInPart());
  const laidOut = shape.alternatives.map((each) =>
    isText(each) && context.wholeOf ? layOutWholeText(each, context) : layOutHere(each, context),
  );
  const reason = firstFieldAmbiguity(laidOut);
  if (reason === undefined) return withFallback(shape, laidOut, context);

  const areLines = laidOut.every((each) => each.kind === "region" && each.region.kind === "line");
  if (areLines && !context.inLine) {
    return layoutInRegion(
      { kind: "line", isRow: true },
      layOutUnion(shape, enclosedContext(context, "line")),
    );
  }
  const amongSingles = firstFieldAmbiguity(laidOut.filter(isSingleField));
  if (amongSingles !== undefined) {
    context.report(shape.origin, messages.ambiguousUnion(amongSingles, false));
  } else if (!context.wholeOf) {
    const wouldRowDo = !context.inLine && canLayOut(shape, enclosedContext(context, "line"));
    context.report(shape.origin, messages.ambiguousUnion(reason, wouldRowDo));
  } else if (hasTie(laidOut)) context.report(shape.origin, messages.tiedAlternatives());
  return byWholeText(shape, candidatesOf(shape, laidOut));
}

function hasTie(alternatives: readonly Layout[]): boolean {
  return alternatives.some((a, i) =>
    alternatives
      .slice(i + 1)
      .some((b) => !(isSingleField(a) && isSingleField(b)) && alwaysTie(a, b)),
  );
}

/** In `[0, 0] | [int, int]` the first field chooses, and the other is tried if that fails. */
function withFallback(
  shape: UnionShape,
  laidOut: readonly Layout[],
  context: LayoutContext,
): Layout {
  const chosen = byFirstField(shape, laidOut);
  if (!context.wholeOf || laidOut.every(isSingleField)) return chosen;
  const hidden = laidOut.filter((each) => laidOut.some((other) => isHiddenBy(each, other)));
  if (hidden.length === 0) return chosen;
  const hasOnlyLiterals = laidOut.every((each) => each.kind === "choice" || !discriminantOf(each));
  if (hasOnlyLiterals && chosen.kind === "union") {
    return { ...chosen, dispatch: { kind: "firstField", literalsStandAlone: true } };
  }
  return byWholeText(shape, [
    { priority: "first field", shape: chosen },
    ...candidatesOf(shape, hidden),
  ]);
}

interface Candidate {
  readonly priority: MatchPriority;
  readonly shape: Layout;
}

/**
 * The candidates, by falling priority. All alternatives of one field stand as one candidate, within
 * which that field decides.
 */
function candidatesOf(union: UnionShape, alternatives: readonly Layout[]): Candidate[] {
  const singles = alternatives.filter(isSingleField);
  const groups = [
    ...alternatives.filter((each) => !isSingleField(each)),
    ...(singles.length > 0 ? [byFirstField(union, singles)] : []),
  ];
  const rankOf = ({ priority }: Candidate): number =>
    typeof priority === "number" ? priority : Number.MAX_SAFE_INTEGER;
  return groups
    .map((shape): Candidate => {
      const length = literalLength(shape);
      return Number.isNaN(length)
        ? { priority: "counted", shape: withLiteralsCounted(shape) }
        : { priority: length, shape };
    })
    .sort(
      (a, b) => rankOf(b) - rankOf(a) || (structuralKey(a.shape) < structuralKey(b.shape) ? -1 : 1),
    );
}

function byWholeText(union: UnionShape, all: readonly Candidate[]): Layout {
  return {
    ...union,
    alternatives: all.map(({ shape }) => shape),
    dispatch: { kind: "wholeText", priorities: all.map(({ priority }) => priority) },
  };
}

function isText(shape: Shape): shape is ScalarShape {
  return shape.kind === "scalar" && (isPlainString(shape.scalar) || shape.scalar.kind === "line");
}

/** An empty piece is a string, but a blank line is not an answer to `number | string`. */
function layOutWholeText(shape: ScalarShape, context: LayoutContext): Layout {
  const takesBlank = context.wholeOf === "piece" || shape.scalar.kind === "line";
  return layoutInRegion(
    { kind: "whole" },
    { ...shape, scalar: takesBlank ? SCALARS.Line : { kind: "wholeText" } },
  );
}
