import { type Marker, takesCounts } from "../1-find/markers.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Formula } from "../shape/formula.js";
import type { Layout } from "../shape/layout.js";
import type { Shape } from "../shape/shape.js";
import { inRegion, mapChildren } from "../shape/traverse.js";
import { layOutQuietly } from "./attempt.js";
import { withCommentsOutermost } from "./comments.js";
import { enclosedContext, type LayoutContext, rootContext } from "./context.js";
import { assignCounts } from "./counts.js";
import { layOut } from "./lay-out.js";

function layOutTable(shape: Shape, context: LayoutContext): Layout {
  if (shape.kind !== "record" || shape.form !== "object") {
    const needs =
      "a plain object whose keys are the columns, as in { item: string; price: number }. Its options give the separator and comments";
    context.report(shape.origin, messages.badTypeArgument("$table", needs));
    return layOutQuietly(shape, context);
  }
  return layOut(
    mapChildren(shape, (member) => inRegion({ kind: "column" }, member)),
    context,
  );
}

/**
 * Lays a shape out as its marker reads it. `counts` has a formula for each argument; `countsTaken`
 * is less than their number if one is a count that no array needs.
 */
export function layOutMarker(
  marker: Marker,
  given: Shape,
  counts: readonly Formula[],
  report: LayoutContext["report"],
): { layout: Layout; countsTaken: number } {
  const shape = withCommentsOutermost(given);
  const root = { ...rootContext(report), endsInput: marker === "$readAll" };
  const line = enclosedContext(root, "line");
  if (takesCounts(marker)) {
    const assigned = assignCounts(shape, counts);
    return {
      layout: layOut(assigned.shape, marker === "$readParse" ? line : root),
      countsTaken: assigned.used,
    };
  }
  if (marker === "$table") {
    return { layout: layOutTable(shape, enclosedContext(root)), countsTaken: 1 };
  }
  const [formula] = counts;
  if (marker !== "$lines" || formula === undefined) {
    return { layout: layOut(shape, line), countsTaken: counts.length };
  }
  const { origin } = shape;
  const lines: Shape = {
    kind: "list",
    item: inRegion({ kind: "line" }, shape),
    length: { kind: "formula", formula, origin },
    container: { kind: "array" },
    origin,
  };
  return { layout: layOut(withCommentsOutermost(lines), root), countsTaken: 1 };
}
