// Turns a shape into a layout: checks that each node can be read where it stands, and adds the
// regions that its context calls for.
import { messages } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import { isWord, spellLiteral } from "../shape/literals.js";
import { isPlainString, SCALARS } from "../shape/scalars.js";
import type { ChoiceShape, Shape } from "../shape/shape.js";
import { layoutInRegion } from "../shape/traverse.js";
import { canLayOut } from "./attempt.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { withResolvedBounds } from "./formulas.js";
import { layOutList } from "./lists.js";
import { layOutMatches } from "./matches.js";
import { layOutPattern, layOutRecord } from "./records.js";
import { layOutRegion, takeRestOfLine } from "./regions.js";
import { layOutUnion } from "./unions.js";

export function layOut(shape: Shape, context: LayoutContext): Layout {
  const endsLine = context.inLine && context.followedBy === "nothing" && !context.wholeOf;
  return layOutHere(
    shape,
    endsLine && needsWholeText(shape, context) ? enclosedContext(context, "line") : context,
  );
}

/** Whether the shape is a union that its first field cannot decide, but the rest of a line can. */
export function needsWholeText(shape: Shape, context: LayoutContext): boolean {
  if (shape.kind !== "union" && shape.kind !== "choice") return false;
  return (
    !canLayOut(shape, enclosedContext(context), layOutHere) &&
    canLayOut(shape, enclosedContext(context, "line"))
  );
}

/** As `layOut`, but a union is not given the rest of its line to decide by. */
export function layOutHere(shape: Shape, context: LayoutContext): Layout {
  switch (shape.kind) {
    case "scalar":
      if (isPlainString(shape.scalar) && context.wholeOf) {
        return { ...shape, scalar: SCALARS.Line };
      }
      if (shape.scalar.kind === "date" && context.wholeOf) {
        return layoutInRegion({ kind: "whole" }, shape);
      }
      return shape.scalar.kind === "line"
        ? takeRestOfLine(shape, "Line", context)
        : withResolvedBounds(shape, context);
    case "choice":
      return layOutChoice(shape, context);
    case "custom":
      return context.wholeOf ? layoutInRegion({ kind: "whole" }, shape) : shape;
    case "json":
      return takeRestOfLine({ ...shape, spansLines: !context.inLine }, "Json", context);
    case "optional":
      if (context.followedBy === "fields") context.report(shape.origin, messages.optionalNotLast());
      return { ...shape, inner: layOut(shape.inner, context) };
    case "union":
      return layOutUnion(shape, context);
    case "record":
      return layOutRecord(shape, context);
    case "pattern":
      return layOutPattern(shape, context);
    case "list":
      return shape.length.kind === "matches"
        ? layOutMatches(shape, context)
        : layOutList(shape, shape.length, context);
    case "region":
      return layOutRegion(shape, context);
  }
}

function layOutChoice(shape: ChoiceShape, context: LayoutContext): Layout {
  const values = shape.choices.map(({ value }) => value);
  const lookalike = values.find((value, i) =>
    values.slice(0, i).some((other) => other !== value && String(other) === String(value)),
  );
  if (lookalike !== undefined) {
    context.report(
      shape.origin,
      messages.ambiguousUnion(`two literals are written ${String(lookalike)}`, false),
    );
  }
  const phrases = values.filter((value) => !isWord(value));
  const unreadable = phrases.find(
    (value) => !context.wholeOf || /^[ \t]|[ \t]$|[\r\n]/.test(String(value)),
  );
  if (unreadable !== undefined) {
    context.report(shape.origin, messages.literalNotAWord(spellLiteral(unreadable)));
  }
  const layout = { ...shape, stop: undefined };
  return phrases.length > 0 ? layoutInRegion({ kind: "whole" }, layout) : layout;
}
