import { takesCounts, type Marker } from "../1-find/markers.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Formula } from "../shape/formula.js";
import { inRegion, mapChildren } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";
import { withCommentsOutermost } from "./comments.js";
import { assignCounts } from "./counts.js";
import { layOut } from "./lay-out.js";
import { alone, amongFields, type LayoutContext } from "./context.js";

function layOutTable(shape: Shape, place: LayoutContext): Shape {
  if (shape.kind !== "record" || shape.form !== "object" || shape.textAfter !== undefined) {
    const needs =
      "a plain object whose keys are the columns, as in { item: string; price: number }. Its options give the separator and comments";
    place.report(shape.origin, faults.badTypeArgument("$table", needs));
    return shape;
  }
  return layOut(
    mapChildren(shape, (field) => inRegion({ kind: "column" }, field)),
    place,
  );
}

/**
 * The shape as a marker reads it. `counts` has a formula for each argument; `countsTaken` is less
 * than their number if one is a count that no array needs.
 */
export function layOutMarker(
  marker: Marker,
  given: Shape,
  counts: readonly Formula[],
  report: LayoutContext["report"],
): { shape: Shape; countsTaken: number } {
  const shape = withCommentsOutermost(given);
  const fields = { ...amongFields(report), endsInput: marker === "$readAll" };
  const line = alone(fields, "line");
  if (takesCounts(marker)) {
    const assigned = assignCounts(shape, counts);
    return {
      shape: layOut(assigned.shape, marker === "$readParse" ? line : fields),
      countsTaken: assigned.used,
    };
  }
  if (marker === "$table") return { shape: layOutTable(shape, alone(fields)), countsTaken: 1 };
  const [formula] = counts;
  if (marker !== "$lines" || formula === undefined) {
    return { shape: layOut(shape, line), countsTaken: counts.length };
  }
  const { origin } = shape;
  const lines: Shape = {
    kind: "list",
    item: inRegion({ kind: "line" }, shape),
    length: { kind: "formula", formula, origin },
    container: { kind: "array" },
    origin,
  };
  return { shape: layOut(withCommentsOutermost(lines), fields), countsTaken: 1 };
}
